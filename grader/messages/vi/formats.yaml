"{name} holds more than the limit of {limit} files":
  "{name} chứa quá giới hạn {limit} tệp"
"{name} unpacks to more than the limit of {limit} bytes":
  "{name} sau khi giải nén vượt giới hạn {limit} byte"
"{where} is larger than the limit of {limit} bytes":
  "{where} vượt giới hạn {limit} byte"
"{path} is damaged ({error}); download it again":
  "{path} bị hỏng ({error}); hãy tải lại"
"{where} has a password, or is packed in an unusual way":
  "{where} có mật khẩu, hoặc được nén theo cách không thông dụng"
"{where} is damaged ({error})":
  "{where} bị hỏng ({error})"
? "\"{original}\" may be the answer of that name or the one labelled {lettered}; say which, as in
  --column {lettered}=\"{original}\""
: "\"{original}\" có thể là ý mang tên đó hoặc câu có nhãn {lettered}; hãy chỉ rõ, ví dụ --column
  {lettered}=\"{original}\""
? "columns {first} (\"{first_header}\") and {second} (\"{second_header}\") could both be {what};
  say which, as in --column {what}=\"#{first}\""
: "cả cột {first} (\"{first_header}\") và cột {second} (\"{second_header}\") đều có thể là {what};
  hãy chỉ rõ, ví dụ --column {what}=\"#{first}\""
"; it can name {known}":
  "; chỉ dùng được {known}"
"--column cannot name '{what}'{hint}":
  "--column không dùng được với '{what}'{hint}"
"every answer of this exam is marked by hand, so there is none to export":
  "mọi câu của đề thi này đều chấm tay nên không có gì để xuất"
"A random question brings no mark of its own. Set these in the quiz: {listed}.":
  "Câu hỏi ngẫu nhiên không mang theo điểm. Hãy đặt điểm trong bài kiểm tra như sau: {listed}."
"{system} gives no follow-through credit: each answer is held against the key alone.":
  "{system} không cho điểm ý tính đúng theo kết quả sai của ý trước: mỗi câu trả lời chỉ được so
  với đáp án."
"A QTI player":
  "Phần mềm chạy QTI"
"Typed units are not marked: students answer {labels} in the unit shown.":
  "Đơn vị do sinh viên gõ không được chấm: các câu {labels} phải trả lời theo đơn vị cho sẵn."
? "In English, Moodle reads 11,43 as 1143. For decimal commas, typed units and follow-through, give
  its Responses download to `mechgrade grade`."
: "Với giao diện tiếng Anh, Moodle hiểu 11,43 là 1143. Để chấm được dấu phẩy thập phân, đơn vị và ý
  tính theo kết quả sai trước đó, hãy tải bảng Responses về rồi đưa vào `mechgrade grade`."
"These settings of the exam file are not exported: {stated}.":
  "Các thiết lập sau của tệp đề thi không được xuất: {stated}."
"question {number}: {points}":
  "câu {number}: {points}"
? "Canvas gives an answer full credit or none, so the known mistakes of {labels} and their feedback
  are left out."
: "Canvas chỉ cho trọn điểm hoặc không điểm, nên các lỗi đã dự kiến của {labels} cùng lời nhận xét
  không được xuất."
"Canvas rounds to four decimals, too few for {labels}; ask in a smaller unit.":
  "Canvas làm tròn đến bốn chữ số thập phân, không đủ cho {labels}; hãy hỏi theo đơn vị nhỏ hơn."
? "Canvas cannot draw a problem's answers together, so each of the {count} variants is a quiz of
  its own; assign each to its students."
: "Canvas không rút chung được các ý của một bài, nên {count} mã đề thành từng bài kiểm tra riêng;
  hãy giao mỗi bài cho đúng sinh viên."
"The credit for a mistake in {labels} is rounded to a whole percentage.":
  "Điểm cho lỗi đã dự kiến ở {labels} được làm tròn đến số phần trăm nguyên."
"Question {number}{where} is left out: all its points are manual.":
  "Câu {number}{where} không được xuất vì toàn bộ là chấm tay."
? "Manual answers are asked but have no field and no marks: {labels}{where}, worth {points}.
  Collect and score them separately."
: "Các ý chấm tay vẫn được hỏi nhưng không có ô trả lời và không có điểm: {labels}{where}, tổng
  cộng {points} điểm. Hãy thu và chấm riêng."
" or ":
  " hoặc "
"{file} is a PDF, which has no cells to read; download it as CSV or xlsx":
  "{file} là tệp PDF nên không có ô để đọc; hãy tải về dạng CSV hoặc xlsx"
"{file} is damaged ({error}); download it again":
  "{file} bị hỏng ({error}); hãy tải lại"
"{path} lists no students":
  "{path} không có sinh viên nào"
? "{origin}: a spreadsheet has rounded the id {id}; format the column as text and save the roster
  again"
: "{origin}: bảng tính đã làm tròn mã số {id}; hãy định dạng cột này là văn bản (Text) rồi lưu lại
  danh sách"
"{origin}: left out, being no student: {cells}":
  "{origin}: bỏ qua vì không phải sinh viên: {cells}"
"{origin}: left out, being struck out: {cells}":
  "{origin}: bỏ qua vì đã bị gạch: {cells}"
"{origin}: the id {id} is also at {first}":
  "{origin}: mã số {id} cũng có ở {first}"
"{origin}: {name} has no student id":
  "{origin}: {name} không có mã số sinh viên"
"{origin}: left out, having no student id: {cells}":
  "{origin}: bỏ qua vì không có mã số sinh viên: {cells}"
"head its column student_id or MSSV, or name it with --column id=\"HEADER\"":
  "hãy đặt tiêu đề cột là student_id hoặc MSSV, hoặc chỉ định bằng --column id=\"TIÊU ĐỀ\""
"head them {labels}…, or use --column {label}=\"HEADER\"":
  "hãy đặt tiêu đề các cột là {labels}…, hoặc dùng --column {label}=\"TIÊU ĐỀ\""
"{file}: no header row has a student id; {hint}":
  "{file}: không dòng tiêu đề nào có cột mã số sinh viên; {hint}"
? "{where}: a second header gives {label} another column or unit; move this table to a file of its
  own, and grade both files together"
: "{where}: dòng tiêu đề thứ hai đặt câu {label} ở cột khác hoặc theo đơn vị khác; hãy chuyển bảng
  này sang một tệp riêng rồi chấm cả hai tệp cùng lúc"
"{where}: no column is an answer of this exam; {hint}":
  "{where}: không cột nào ứng với một câu của đề thi này; {hint}"
? "{where}: each student has a column, and needs a row; copy the table, use Paste Special >
  Transpose, and head the ids MSSV"
: "{where}: mỗi sinh viên đang nằm ở một cột nhưng cần ở một dòng; hãy sao chép bảng, dán bằng Paste
  Special > Transpose rồi đặt tiêu đề cột mã số là MSSV"
"{file}: several worksheets hold students; give one or more of {choices}":
  "{file}: nhiều trang tính có sinh viên; hãy chọn một hoặc vài trang trong {choices}"
"{path}: cannot be read: {cause}":
  "{path}: không đọc được: {cause}"
"{file} has no such worksheet; it has {offered}":
  "{file} không có trang tính đó; chỉ có {offered}"
"{path} is an exam's folder, with its key in it; name the sheets themselves":
  "{path} là thư mục đề thi, trong đó có đáp án; hãy chỉ định trực tiếp các bảng bài làm"
"{path} holds no files of answers":
  "{path} không có tệp bài làm nào"
"{path} holds the results of a grading, and not answers":
  "{path} là kết quả của một lần chấm, không phải bài làm"
"in Moodle's Results > Responses, under Display options, tick":
  "trong Moodle, ở Results > Responses, phần Display options, hãy đánh dấu"
? "{where}: this Moodle download has no responses; {where_to_tick} \"response\", and download it
  again"
: "{where}: tệp tải từ Moodle này không có câu trả lời; {where_to_tick} \"response\" rồi tải lại"
? "{where}: this Moodle download does not say which variant each student had; {where_to_tick}
  \"question text\" (or \"right answer\"), and download it again"
: "{where}: tệp tải từ Moodle này không cho biết mỗi sinh viên làm mã đề nào; {where_to_tick}
  \"question text\" (hoặc \"right answer\") rồi tải lại"
? "{origin}: this attempt has no state, as in a download of first tries or all tries; in Moodle's
  Results > Responses, choose the last try of each question, and download it again"
: "{origin}: lượt làm bài này không có trạng thái, như khi tải lần thử đầu hoặc mọi lần thử; trong
  Moodle, ở Results > Responses, hãy chọn lần thử cuối của mỗi câu rồi tải lại"
? "{path} is a PDF or a picture, but this exam has no answer pages to read; `mechgrade
  answer-pages` makes them. For a table, download it as CSV or xlsx"
: "{path} là tệp PDF hoặc ảnh, nhưng đề thi này chưa có phiếu trả lời; dùng `mechgrade
  answer-pages` để tạo phiếu. Nếu đây là một bảng, hãy tải về dạng CSV hoặc xlsx"
"{count} of the files are called {name}; add its folder":
  "có {count} tệp cùng tên {name}; hãy ghi thêm thư mục"
"this student's paper has no such page":
  "đề của sinh viên này không có trang đó"
"{path}: needs a mapping such as {{student_id: …, answers: {{1a: …}}}}":
  "{path}: cần có dạng {{student_id: …, answers: {{1a: …}}}}"
"a key is given twice":
  "có tên mục bị lặp"
"{path}: not valid JSON: {error}":
  "{path}: sai cú pháp JSON: {error}"
"{file} has more than the limit of {limit} rows":
  "{file} vượt giới hạn {limit} dòng"
"{file} spans more than the limit of {limit} cells":
  "{file} vượt giới hạn {limit} ô"
"{self} has more than the limit of {limit} columns":
  "{self} vượt giới hạn {limit} cột"
"is damaged, has a password, or is no spreadsheet ({error})":
  "bị hỏng, có mật khẩu, hoặc không phải bảng tính ({error})"
"{file} unpacks to more than the limit of {limit} bytes":
  "{file} sau khi giải nén vượt giới hạn {limit} byte"
"{file} is a binary workbook (xlsb); save it as xlsx":
  "{file} là bảng tính nhị phân (xlsb); hãy lưu lại dạng xlsx"
"{file} holds more than the limit of {limit} characters":
  "{file} vượt giới hạn {limit} ký tự"
"a cell lies outside its worksheet":
  "có ô nằm ngoài trang tính"
"a row has more than {limit} XML elements":
  "một dòng có hơn {limit} phần tử XML"
"{path} cannot be read inside a zip or as an upload; put the file itself in the exam's folder":
  "không đọc được {path} khi nằm trong tệp zip hoặc được tải lên; hãy đặt chính tệp đó vào thư mục của đề thi"
"{origin}: an id or a name is longer than the limit of {limit} characters":
  "{origin}: mã số hoặc họ tên dài quá giới hạn {limit} ký tự"
