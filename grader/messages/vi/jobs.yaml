"{out} must be renamed to end in {ending} before it is imported.":
  "Cần đổi đuôi của {out} thành {ending} trước khi nhập."
"a regrade needs a made exam; an exam file is always read afresh":
  "chỉ chấm lại được với thư mục đề thi đã sinh; tệp đề thi thì lần nào cũng được đọc lại từ đầu"
"{path} is out of date, since no correction is in force":
  "{path} đã cũ, vì hiện không có lần sửa nào còn hiệu lực"
"{name} has changed since the exam was made; --regrade would use it":
  "{name} đã thay đổi sau khi sinh đề; dùng --regrade để chấm theo bản mới"
? "the marks of {waiting} students wait on review and are left out of the files for import;
  --provisional puts them in"
: "điểm của {waiting} sinh viên còn chờ xem lại nên chưa có trong các tệp nhập điểm; dùng
  --provisional để đưa vào"
? "the files for import hold {count} marks that may still change, since an answer waits on review;
  an unreadable answer or a drawing with no score counts as 0"
: "các tệp nhập điểm có {count} điểm còn có thể thay đổi vì có ý chờ xem lại; ý không đọc được và
  hình vẽ chưa chấm được tính 0 điểm"
? "{name} leaves out {count} of the students, who cannot be matched on {match_on}; see the review
  list, or choose another --match-on"
: "{name} thiếu {count} sinh viên vì không đối chiếu được theo {match_on}; hãy xem danh sách cần
  xem lại, hoặc chọn --match-on khác"
"say whom the exam is for: --roster FILE, or --count N":
  "hãy cho biết sinh đề cho ai: --roster FILE hoặc --count N"
? "{path} already exists; choose another --out, give --add for late students, or give --force to
  replace the exam"
: "đã có {path}; hãy chọn --out khác, dùng --add để thêm sinh viên bổ sung, hoặc --force để thay đề
  thi"
"the new papers are as first made; their keys are in {file}":
  "các đề mới giống như lúc sinh lần đầu; đáp án của chúng nằm trong {file}"
"{name} has changed since the exam was made; the new papers are as before":
  "{name} đã thay đổi sau khi sinh đề; các đề mới vẫn theo bản cũ"
"{overrides} was kept, and will apply to this exam":
  "{overrides} được giữ nguyên và sẽ áp dụng cho đề thi này"
"say whom to add: --roster FILE, or --count N":
  "hãy cho biết cần thêm ai: --roster FILE hoặc --count N"
"this exam was made from {first_file}, which --regrade will still read":
  "đề thi này được sinh từ {first_file}, và --regrade vẫn sẽ đọc tệp đó"
"'{stem}' will be the record's id: use letters, digits and hyphens":
  "'{stem}' sẽ là mã của bài: chỉ dùng chữ cái, chữ số và dấu gạch nối"
"{path} already exists":
  "đã có {path}"
? "a copy of '{name}' would not be beside the new record; name the file by its path from the
  record's folder, without .."
: "bản sao của '{name}' sẽ không nằm cạnh bài mới; hãy ghi đường dẫn của tệp tính từ thư mục của
  bài, không dùng .."
"{target} leads out of {folder} through a link":
  "{target} dẫn ra ngoài {folder} qua một liên kết"
"the record fails validation: {fault}":
  "bài này không đạt khi soát: {fault}"
"another program is changing this exam, so nothing was saved; try again":
  "một chương trình khác đang sửa đề thi này nên chưa lưu gì; hãy thử lại"
"{file} is too large to take more decisions":
  "{file} đã quá lớn, không ghi thêm quyết định được"
"the key and the tolerance are as they were":
  "đáp án và dung sai vẫn như cũ"
"the marks have changed since this was shown; look at it again":
  "điểm đã thay đổi sau khi trang này hiện ra; hãy xem lại"
"press Enter to save the new reading first":
  "hãy nhấn Enter để lưu nội dung vừa gõ trước"
"give a score from 0 to {most}, or a percentage":
  "hãy cho điểm từ 0 đến {most}, hoặc ghi phần trăm"
"that page is no longer among the scans":
  "trang đó không còn trong các bản quét"
"'{student}' is not on the class list":
  "'{student}' không có trong danh sách lớp"
"{label} has no key; give it a score":
  "ý {label} không có đáp án; hãy cho điểm"
"type what is written in place of the ?, or leave the box empty":
  "hãy gõ nội dung sinh viên đã ghi thay cho dấu ?, hoặc để trống ô này"
"the text is longer than the limit of {most} characters":
  "nội dung dài quá giới hạn {most} ký tự"
"needs a list of questions":
  "cần một danh sách câu hỏi"
"this exam has been made, so its questions can no longer change":
  "đề này đã được tạo nên không đổi được câu hỏi nữa"
? "{path} is outside the desk's folder, so the desk does not open it; move it inside, or use the
  commands"
: "{path} nằm ngoài thư mục của bàn làm việc nên không được mở; hãy chuyển nó vào trong, hoặc
  dùng dòng lệnh"
"this student's paper does not ask {label}":
  "đề của sinh viên này không có ý {label}"
"the exam's files changed just now, so this was not saved; try again":
  "các tệp của đề thi vừa thay đổi nên thao tác này chưa được lưu; hãy thử lại"
"that file is no longer there":
  "tệp đó không còn nữa"
"{name} is empty":
  "{name} là tệp rỗng"
"{name} is here already":
  "{name} đã có ở đây rồi"
"that decision has been changed since, so it was left alone":
  "quyết định đó đã được sửa sau này nên vẫn giữ nguyên"
"the deadline must come after the opening time":
  "hạn nộp phải sau giờ mở đề"
"the minutes must be from 0 to {most}":
  "số phút phải từ 0 đến {most}"
"'{url}' must be the root of a site, as in https://exam.example.edu":
  "'{url}' phải là địa chỉ gốc của một trang web, ví dụ https://exam.example.edu"
"this exam has no student '{id}'":
  "đề thi này không có sinh viên '{id}'"
"the minutes must be a number":
  "số phút phải là một số"
"the number of checks must be a whole number":
  "số lần kiểm tra phải là số nguyên"
"the number of checks cannot be negative":
  "số lần kiểm tra không được âm"
"marks that wait on review, and are shown as not final: {count}":
  "số bài còn chờ xem lại, được hiển thị là chưa chính thức: {count}"
? "nothing was released: {id} has not handed in, and has extra time until {time}. Wait, or shorten
  it; what they saved after its end will not count"
: "chưa công bố: {id} chưa nộp bài và được thêm giờ đến {time}. Hãy chờ, hoặc bớt số phút được thêm;
  những gì lưu sau giờ đó sẽ không được tính"
? "nothing was released: {id} has not handed in, and has until {time}. Wait, or end the time with
  --until now and --extra ID=0"
: "chưa công bố: {id} chưa nộp bài và còn giờ đến {time}. Hãy chờ, hoặc kết thúc giờ làm bằng
  --until now và --extra ID=0"
? "nothing was released: {id} has not begun, and would see the solution. Wait, or end the time with
  --until now"
: "chưa công bố: {id} chưa bắt đầu làm bài và sẽ thấy lời giải. Hãy chờ, hoặc kết thúc giờ làm bằng
  --until now"
"the results to release must include {path}":
  "kết quả công bố phải được chấm từ {path}"
"Validating":
  "Đang soát"
"{reference} holds no records":
  "{reference} không có bài tập nào"
