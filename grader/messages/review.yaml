# The causes on the review list. Each name is the `cause` in JSON.
answer:
  en: '"{typed}": {why}'
  vi: '"{typed}": {why}'
not_scored:
  en: The marker has not scored this yet; it counts as 0.
  vi: Người chấm chưa cho điểm phần này; tạm tính 0.
own_score:
  en: '"{typed}" is the student''s own text and not a score. The marker has not scored this yet; it counts as 0.'
  vi: '"{typed}" do sinh viên tự ghi nên không được coi là điểm. Người chấm chưa cho điểm phần này; tạm tính 0.'
repeated_score:
  en: The score "{score}" was set aside for another at {counted}.
  vi: Điểm "{score}" không được tính vì đã có điểm khác ở {counted}.
lowered_by_override:
  en: The score for everyone lowered this student from {old} to {new}. `at_least` only raises.
  vi: Điểm ấn định cho cả lớp làm sinh viên này giảm từ {old} xuống {new}. Dùng `at_least` để chỉ nâng điểm.
override_unused:
  en: This override changed nothing, because no paper that was handed in has that answer.
  vi: Mục chỉnh điểm này không có tác dụng vì không bài nộp nào có câu đó.
override_fraction:
  en: This answer is not worth {out_of}, so the fraction was taken as {points} points. Write points or a percentage.
  vi: Câu này không có điểm tối đa là {out_of} nên phân số được hiểu là {points} điểm. Hãy ghi số điểm hoặc phần trăm.
override_points:
  en: A correction changed what this answer is worth, and this score was taken to be out of {points}. Write it as a percentage to be sure.
  vi: Điểm tối đa của câu này đã được sửa, và điểm này được hiểu là tính trên {points}. Hãy ghi theo phần trăm cho chắc chắn.
unknown_id:
  en: This id is not on the roster. {outcome}
  vi: Mã số này không có trong danh sách. {outcome}
graded_as_written:
  en: The row was graded on the variant that it names, {variant}.
  vi: Bài được chấm theo mã đề ghi trong bài, {variant}.
not_graded:
  en: The row was not graded.
  vi: Bài chưa được chấm.
ambiguous_id:
  en: This damaged id fits {count} students, so the row was not graded. Retype it as text.
  vi: Mã số bị biến dạng này khớp với {count} sinh viên nên bài chưa được chấm. Hãy nhập lại dưới dạng văn bản.
repaired_id:
  en: The id "{typed}" was taken as this student, the only one it fits.
  vi: Mã số "{typed}" được coi là của sinh viên này, người duy nhất khớp với nó.
missing_id:
  en: 'This row has no student id, so it was not graded: {cells}'
  vi: 'Dòng này không có mã số sinh viên nên chưa được chấm: {cells}'
name_mismatch:
  en: The row's name, {typed}, is another student's. The id may be mistyped.
  vi: Họ tên trong bài, {typed}, là của một sinh viên khác. Có thể mã số bị ghi sai.
no_submission:
  en: No submission was found.
  vi: Không tìm thấy bài làm.
repeated_submission:
  en: The student submitted more than once. This one was set aside for {counted}.
  vi: Sinh viên nộp bài nhiều lần. Bài này không được tính; bài được tính ở {counted}.
merged_submission:
  en: The student is in two files with different answers filled in. This was joined to {counted}.
  vi: Sinh viên có trong hai tệp, mỗi tệp điền các câu khác nhau. Phần này được gộp với {counted}.
variant_mismatch:
  en: The row says variant {typed}, but was graded on {variant}, which is the student's.
  vi: Bài ghi mã đề {typed} nhưng được chấm theo mã đề {variant} của sinh viên.
unknown_variant:
  en: The variant "{typed}" is not one of this exam's, so the row was not graded.
  vi: Mã đề "{typed}" không thuộc kỳ thi này nên bài chưa được chấm.
not_on_paper:
  en: '"{typed}" answers something that this student''s paper does not ask.'
  vi: '"{typed}" trả lời một câu không có trong đề của sinh viên này.'
unmatched_column:
  en: The column "{header}" matches no answer and was not used. Name it with --column.
  vi: Cột "{header}" không ứng với câu nào nên không được dùng. Có thể chỉ định bằng --column.
missing_column:
  en: No sheet has a column for this answer, so it is blank for everyone.
  vi: Không bảng nào có cột cho câu này nên mọi sinh viên đều bị coi là bỏ trống.
header_unit:
  en: The unit in the header "{header}" is of the wrong kind for this answer, and was not used.
  vi: Đơn vị trong tiêu đề "{header}" không đúng loại của câu này nên không được dùng.
header_symbol:
  en: The letter in the header "{header}" was taken for the answer's symbol, and not for a unit. If it is the unit, write "unit:" before it.
  vi: Chữ cái trong tiêu đề "{header}" được coi là ký hiệu của đại lượng, không phải đơn vị. Nếu đó là đơn vị, hãy ghi "đơn vị:" ở trước.
other_scale:
  en: The header "{detail}" gives a scale other than this answer's points, and the score was taken as points. Write it as a percentage, or mend the header.
  vi: Tiêu đề "{detail}" ghi thang điểm khác với số điểm của ý này, còn điểm đã ghi được tính nguyên là điểm. Hãy ghi theo phần trăm, hoặc sửa tiêu đề.
header_factor:
  en: The header "{header}" seems to have a factor, which was not applied. Write it with the unit, as in (×10³ N.mm).
  vi: Tiêu đề "{header}" có vẻ chứa một hệ số nhân, nhưng hệ số này chưa được áp dụng. Hãy ghi liền với đơn vị, ví dụ (×10³ N.mm).
factor_unused:
  en: The column's header has a factor, which was not applied to this answer.
  vi: Tiêu đề cột có hệ số nhân, nhưng hệ số này không được áp dụng cho câu trả lời này.
struck_out:
  en: The cell, or its student, is struck out in the sheet. It was marked as it stands.
  vi: Ô này hoặc tên sinh viên bị gạch ngang trong bảng; bài vẫn được chấm theo nội dung của ô.
two_units:
  en: The unit beside the number was used, but the unit column says "{detail}".
  vi: Đơn vị ghi cạnh con số đã được dùng, nhưng cột đơn vị lại ghi "{detail}".
not_a_student:
  en: 'This row was taken for a key, a total or a caption, and was not graded: {cells}'
  vi: 'Dòng này được coi là đáp án, dòng tổng hoặc chú thích nên không được chấm: {cells}'
inferred_id:
  en: The row has no id of the roster. "{typed}" was taken as this student, the only one it fits.
  vi: Bài không ghi mã số có trong danh sách. "{typed}" được coi là sinh viên này, người duy nhất khớp.
short_row:
  en: This row seems to lack a cell, so its answers may stand under the wrong headers.
  vi: Dòng này có vẻ thiếu một ô nên các câu trả lời có thể bị lệch cột.
shifted_row:
  en: An unquoted comma may have split one of this row's cells, and moved the answers after it.
  vi: Một dấu phẩy có thể đã tách đôi một ô của dòng này và làm lệch các câu trả lời phía sau.
stray_quote:
  en: This row has a quotation mark that is not closed properly. Check how it was read.
  vi: Dòng này có dấu nháy kép không được đóng đúng cách. Hãy kiểm tra cách đọc.
guessed_encoding:
  en: The file was taken to be in {encoding}. If names look wrong, set --encoding.
  vi: Tệp được coi là dùng bảng mã {encoding}. Nếu họ tên hiển thị sai, hãy dùng --encoding.
unread_worksheet:
  en: This worksheet was not graded, being hidden or without a header row. --sheet reads a hidden one.
  vi: Trang tính này chưa được chấm vì bị ẩn hoặc không có dòng tiêu đề. Dùng --sheet để đọc trang bị ẩn.
given_kept:
  en: "The record now has {name} = {new}, but the papers had {old}, which was used."
  vi: "Bài tập hiện ghi {name} = {new}, nhưng đề đã phát ghi {old} nên giá trị này được dùng."
other_kind_of_file:
  en: it is not a sheet, YAML or JSON, nor a scan in PDF, JPEG, PNG, TIFF or HEIC.
  vi: đây không phải bảng tính, YAML, JSON hay bản quét dạng PDF, JPEG, PNG, TIFF, HEIC.
exam_key:
  en: it is the exam's key.
  vi: đây là đáp án của đề thi.
exam_folder:
  en: it is an exam's folder, with the key in it.
  vi: đây là thư mục đề thi, trong đó có đáp án.
unreadable_file:
  en: "This file was not graded: {why}"
  vi: "Tệp này chưa được chấm: {why}"
missing_page:
  en: This student's answer page {side} was not found. It is page {page} of answer-pages.pdf.
  vi: Không tìm thấy trang {side} trong phiếu trả lời của sinh viên này. Đó là trang {page} của answer-pages.pdf.
only_scores:
  en: The student has a score for a drawing, but no answers were found. Scan the pages, or type the answers.
  vi: Sinh viên có điểm phần vẽ nhưng không tìm thấy câu trả lời nào. Hãy quét phiếu hoặc nhập các câu trả lời.
ink_outside:
  en: There is ink outside the boxes of this page, and it was not read. If it is an answer, type it in.
  vi: Trang này có nét mực nằm ngoài các khung và máy không đọc phần đó. Nếu đó là câu trả lời, hãy nhập lại.
doubled_page:
  en: This page is also at {counted}, which was used.
  vi: Trang này trùng với {counted}; bản ở đó đã được dùng.
other_exam:
  en: This page belongs to another exam, and was not graded.
  vi: Trang này thuộc một đề thi khác nên không được chấm.
unknown_page:
  en: This page was not graded. {why}
  vi: Trang này chưa được chấm. {why}
doubtful_id:
  en: The student's id could not be read for sure, or another paper has it too. An override with `scan` says whose this page is.
  vi: Không đọc chắc chắn được mã số sinh viên, hoặc mã này trùng với bài khác. Dùng `scan` trong overrides.yaml để chỉ định chủ của trang này.
scan_not_given:
  en: The page {scan} is not among the files being graded, so this override did nothing.
  vi: Trang {scan} không có trong các tệp đang chấm nên mục này không có tác dụng.
jbig2:
  en: This scan is compressed with JBIG2, which can swap one digit for another. Scan again in grey, or compare the marks with the papers.
  vi: Bản quét này nén bằng JBIG2, kiểu nén có thể tráo chữ số này thành chữ số khác. Hãy quét lại ở chế độ xám, hoặc đối chiếu điểm với bài gốc.
low_resolution:
  en: Some pages have only about {dots} dots per inch. Scan at 200 or more, or photograph from nearer.
  vi: Một số trang chỉ đạt khoảng {dots} dpi. Hãy quét từ 200 dpi trở lên, hoặc chụp gần hơn.
key_changed:
  en: The recomputed key is not the one stored with the exam, on {count} papers. The recomputed one was used.
  vi: Đáp án tính lại khác đáp án đã lưu cùng đề thi ở {count} bài. Đáp án tính lại đã được dùng.
doubtful_key:
  en: "{count} of the {strong} stronger students who answered agree on {value}. Check the key and the wording."
  vi: "{count} trong {strong} sinh viên khá có trả lời cùng ra {value}. Hãy kiểm tra đáp án và đề bài."
missed_key:
  en: "{count} of the {strong} stronger students who answered miss the key, each on their own data. Check the key and the wording."
  vi: "{count} trong {strong} sinh viên khá có trả lời đều ra khác đáp án, mỗi người với số liệu riêng. Hãy kiểm tra đáp án và đề bài."
column_unit:
  en: "{count} of the {total} students who answered gave no unit. If the sheet or the paper gave one, add it to the column's header in brackets and grade again."
  vi: "{count} trong {total} sinh viên có trả lời không ghi đơn vị. Nếu bảng hoặc đề đã cho sẵn đơn vị, hãy ghi nó trong ngoặc ở tiêu đề cột rồi chấm lại."
column_factor:
  en: "{count} of the {total} students who answered have {ratio} times the key. Check the unit in the column's header, and the key."
  vi: "{count} trong {total} sinh viên có trả lời ra {ratio} lần đáp án. Hãy kiểm tra đơn vị ở tiêu đề cột và đáp án."
times_the_key:
  en: "{ratio} times the key"
  vi: "{ratio} lần đáp án"
other_variant:
  en: The wrong answers {labels} fit the key of variant {variant}{owner}. By chance, that happens to at most about 1 student in {odds}.
  vi: Các câu sai {labels} khớp với đáp án của mã đề {variant}{owner}. Nếu do ngẫu nhiên, ít nhất khoảng {odds} sinh viên mới có 1 người như vậy.

# Why a regrade changed a mark.
key_was_corrected:
  en: The key changed from {old} to {new}.
  vi: Đáp án đổi từ {old} thành {new}.
points_were_changed:
  en: The answer's points changed from {old} to {new}.
  vi: Điểm của câu đổi từ {old} thành {new}.
rules_were_changed:
  en: The key is the same; the tolerance, the credits or an earlier key changed.
  vi: Đáp án không đổi; dung sai, tỉ lệ điểm hoặc đáp án của câu trước đã đổi.
scale_was_changed:
  en: The exam's scale, rounding or total points changed.
  vi: Thang điểm, cách làm tròn hoặc tổng điểm của đề đã đổi.

# Answers that were handed in online.
a_photo:
  en: A photo
  vi: Một ảnh
late:
  en: "{what} came late, at {time}, and was not counted. Extra time would accept it."
  vi: >-
    {what} được gửi muộn, lúc {time}, nên chưa được tính. Cộng thêm giờ cho sinh viên thì sẽ được
    tính.
not_handed_in:
  en: The paper was not handed in. It was graded as last saved in time, at {time}.
  vi: Sinh viên chưa bấm nộp bài. Bài được chấm theo lần lưu đúng hạn cuối cùng, lúc {time}.
changed_after_hand_in:
  en: "Changed in time, but after the hand-in at {time}: {labels}. The changes were graded."
  vi: "Được sửa khi còn giờ nhưng sau khi đã nộp lúc {time}: {labels}. Đã chấm theo nội dung sửa."
changed_after_results:
  en: "Changed after the student had seen the results: {labels}. The changes were graded."
  vi: "Được sửa sau khi sinh viên đã xem kết quả: {labels}. Đã chấm theo nội dung sửa."
outdated_save:
  en: "{what} came at {time} from a page that did not know of a later save, and was not counted."
  vi: "{what} được gửi lúc {time} từ một trang chưa biết có lần lưu mới hơn, nên không được tính."
went_back:
  en: >-
    At {time}, {what} was replaced by an earlier answer, which was graded. A save may have been
    sent twice.
  vi: >-
    Lúc {time}, {what} bị thay bằng một câu trả lời cũ, và câu trả lời cũ đã được chấm. Có thể một
    lần lưu bị gửi lặp lại.
