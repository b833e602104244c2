# What a function of the library raises in place of an error that names a command's option. The key
# is that error's English, to the letter. Warnings stay as `--json` prints them.

# Making
? "say whom the exam is for: --roster FILE, or --count N"
: en: "say whom the exam is for: give `roster` or `count`"
  vi: "hãy cho biết sinh đề cho ai: truyền `roster` hoặc `count`"
? >-
  {path} already exists; choose another --out, give --add for late students, or give --force to
  replace the exam
: en: "{path} already exists; choose another `out`, or give `overwrite=True` to replace the exam"
  vi: "đã có {path}; hãy chọn `out` khác, hoặc truyền `overwrite=True` để thay đề thi"
? "{path} already exists and mechgrade did not write it; move it, or choose another --out"
: en: "{path} already exists and mechgrade did not write it; move it, or choose another `out`"
  vi: "đã có {path} và tệp này không do mechgrade ghi; hãy chuyển nó đi, hoặc chọn `out` khác"
? "{path} is an input and would be overwritten; choose another --out"
: en: "{path} is an input and would be overwritten; choose another `out`"
  vi: "{path} là tệp đầu vào và sẽ bị ghi đè; hãy chọn `out` khác"
? "{folder} holds no {file}; make an exam with `mechgrade exam`"
: en: "{folder} holds no {file}; make an exam with `make_exam`"
  vi: "{folder} không có {file}; hãy sinh đề bằng `make_exam`"
? a pool has no one printed paper; grade the folder that `mechgrade exam` made
: en: a pool has no one printed paper; grade the folder that `make_exam` made
  vi: câu rút từ một nhóm bài không có đề gốc duy nhất; hãy chấm theo thư mục mà `make_exam` đã sinh

# Sheets
? 'head its column student_id or MSSV, or name it with --column id="HEADER"'
: en: head its column student_id or MSSV
  vi: hãy đặt tiêu đề cột là student_id hoặc MSSV
? 'head them {labels}…, or use --column {label}="HEADER"'
: en: head them {labels}…
  vi: hãy đặt tiêu đề các cột là {labels}…
? >-
  "{original}" may be the answer of that name or the one labelled {lettered}; say which, as in
  --column {lettered}="{original}"
: en: >-
    "{original}" may be the answer of that name or the one labelled {lettered}; head the column
    with the label that you mean
  vi: >-
    "{original}" có thể là ý mang tên đó hoặc câu có nhãn {lettered}; hãy đặt tiêu đề cột bằng nhãn
    của câu cần chấm
? >-
  columns {first} ("{first_header}") and {second} ("{second_header}") could both be {what}; say
  which, as in --column {what}="#{first}"
: en: >-
    columns {first} ("{first_header}") and {second} ("{second_header}") could both be {what}; rename
    or remove one of them
  vi: >-
    cả cột {first} ("{first_header}") và cột {second} ("{second_header}") đều có thể là {what}; hãy
    đổi tên hoặc bỏ một cột
? >-
  {origin}: which submission of {student_id} is later depends on whether dates are day/month or
  month/day; say which with --dates dmy or --dates mdy
: en: >-
    {origin}: which submission of {student_id} is later depends on whether dates are day/month or
    month/day; write them year first, as 2027-01-05
  vi: >-
    {origin}: muốn biết bài nào của {student_id} nộp sau thì phải rõ ngày ghi theo ngày/tháng hay
    tháng/ngày; hãy ghi năm trước, như 2027-01-05

# Collecting
? "{path} does not exist; `mechgrade collect` makes it"
: en: "{path} does not exist; `collect` makes it"
  vi: "chưa có {path}; hàm `collect` sẽ tạo tệp này"
? >-
  {path} holds the answers to another exam, or to one that was made again since. Grade it with the
  exam.json that was beside it; `exam --force` keeps both in a folder such as replaced-1
: en: >-
    {path} holds the answers to another exam, or to one that was made again since. Grade it with the
    exam.json that was beside it; `make_exam` keeps both in a folder such as replaced-1
  vi: >-
    {path} chứa bài làm của một đề khác, hoặc của đề đã bị sinh lại. Hãy chấm bằng tệp exam.json
    từng nằm cạnh nó; `make_exam` giữ cả hai trong một thư mục như replaced-1
? >-
  nothing was released: {id} has not begun, and would see the solution. Wait, or end the time with
  --until now
: en: >-
    nothing was released: {id} has not begun, and would see the solution. Wait, or end the time by
    calling `collect` with `closes="now"`
  vi: >-
    chưa công bố: {id} chưa bắt đầu làm bài và sẽ thấy lời giải. Hãy chờ, hoặc kết thúc giờ làm bằng
    cách gọi `collect` với `closes="now"`
? >-
  nothing was released: {id} has not handed in, and has until {time}. Wait, or end the time with
  --until now and --extra ID=0
: en: >-
    nothing was released: {id} has not handed in, and has until {time}. Wait, or end the time by
    calling `collect` with `closes="now"` and `extra={{"{id}": 0}}`
  vi: >-
    chưa công bố: {id} chưa nộp bài và còn giờ đến {time}. Hãy chờ, hoặc kết thúc giờ làm bằng cách
    gọi `collect` với `closes="now"` và `extra={{"{id}": 0}}`
