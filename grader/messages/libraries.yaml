# The English is the library's own, to the letter. The first shape that fits is taken.

# Typer
help_option:
  en: "Show this message and exit."
  vi: "Hiện hướng dẫn này rồi thoát."
default:
  en: "default: {value}"
  vi: "mặc định: {value}"
required:
  en: "required"
  vi: "bắt buộc"
missing_argument:
  en: "Missing argument {name}."
  vi: "Thiếu đối số {name}."
missing_choice:
  en: "Missing option {name}. Choose from:{choices}"
  vi: "Thiếu tùy chọn {name}. Hãy chọn trong:{choices}"
missing_option:
  en: "Missing option {name}."
  vi: "Thiếu tùy chọn {name}."
missing_command:
  en: "Missing command."
  vi: "Thiếu tên lệnh."
misspelt_command:
  en: "No such command {name}. Did you mean {nearest}?"
  vi: "Không có lệnh {name}. Có phải là {nearest} không?"
unknown_command:
  en: "No such command {name}."
  vi: "Không có lệnh {name}."
misspelt_option:
  en: "No such option: {name} (Possible options: {nearest})"
  vi: "Không có tùy chọn {name} (có thể là: {nearest})"
unknown_option:
  en: "No such option: {name}"
  vi: "Không có tùy chọn {name}"
needs_value:
  en: "Option {name} requires an argument."
  vi: "Tùy chọn {name} cần một giá trị."
takes_no_value:
  en: "Option {name} does not take a value."
  vi: "Tùy chọn {name} không nhận giá trị."
extra_arguments:
  en: "Got unexpected extra argument(s) ({arguments})"
  vi: "Thừa đối số ({arguments})"
invalid_value_for:
  en: "Invalid value for {name}: {cause}"
  vi: "Giá trị của {name} không hợp lệ: {cause}"
invalid_value:
  en: "Invalid value: {cause}"
  vi: "Giá trị không hợp lệ: {cause}"
not_a_choice:
  en: "{value} is not one of {choices}."
  vi: "{value} không nằm trong {choices}."
no_folder:
  en: "dir {path} does not exist."
  vi: "Không có thư mục {path}."
file_for_folder:
  en: "dir {path} is a file."
  vi: "{path} là tệp, không phải thư mục."
unreadable_path:
  en: "path {path} is not readable."
  vi: "Không đọc được {path}."

# pydantic
value_error:
  en: "Value error, {cause}"
  vi: "{cause}"
input:
  en: "Input {cause}"
  vi: "{cause}"
field_required:
  en: "Field required"
  vi: "bắt buộc phải có"
extra_field:
  en: "Extra inputs are not permitted"
  vi: "không có mục này"
integer:
  en: "should be a valid integer, unable to parse string as an integer"
  vi: "phải là số nguyên"
any_integer:
  en: "should be a valid integer"
  vi: "phải là số nguyên"
number:
  en: "should be a valid number, unable to parse string as a number"
  vi: "phải là một số"
any_number:
  en: "should be a valid number"
  vi: "phải là một số"
finite:
  en: "should be a finite number"
  vi: "phải là một số hữu hạn"
boolean:
  en: "should be a valid boolean, unable to interpret input"
  vi: "phải là true hoặc false"
any_boolean:
  en: "should be a valid boolean"
  vi: "phải là true hoặc false"
string:
  en: "should be a valid string"
  vi: "phải là một đoạn chữ"
at_least:
  en: "should be greater than or equal to {limit}"
  vi: "phải từ {limit} trở lên"
above:
  en: "should be greater than {limit}"
  vi: "phải lớn hơn {limit}"
at_most:
  en: "should be less than or equal to {limit}"
  vi: "không được lớn hơn {limit}"
below:
  en: "should be less than {limit}"
  vi: "phải nhỏ hơn {limit}"
choices:
  en: "should be '{others}' or '{last}'"
  vi: "phải là '{others}' hoặc '{last}'"
choice:
  en: "should be '{value}'"
  vi: "phải là '{value}'"
pattern:
  en: "String should match pattern {pattern}"
  vi: "phải khớp với mẫu {pattern}"
empty_string:
  en: "String should have at least 1 character"
  vi: "không được để trống"
long_string:
  en: "String should have at most {limit} characters"
  vi: "không được dài quá {limit} ký tự"
empty_list:
  en: "Tuple should have at least 1 item after validation, not 0"
  vi: "cần ít nhất một phần tử hợp lệ"
empty_mapping:
  en: "Dictionary should have at least 1 item after validation, not 0"
  vi: "cần ít nhất một mục hợp lệ"
short_list:
  en: "Tuple should have at least {limit} items after validation, not {count}"
  vi: "cần ít nhất {limit} phần tử, nhưng chỉ có {count}"

# YAML
stray_colon:
  en: "mapping values are not allowed in this context"
  vi: "dấu hai chấm không được đứng ở đây"
stray_dash:
  en: "block sequence entries are not allowed in this context"
  vi: "dấu gạch đầu dòng không được đứng ở đây"
no_key:
  en: "did not find expected key"
  vi: "ở đây phải là một tên mục; hãy xem lại cách thụt dòng"
no_dash:
  en: "did not find expected '-' indicator"
  vi: "ở đây phải là một dấu gạch đầu dòng"
no_content:
  en: "did not find expected node content"
  vi: "ở đây còn thiếu một giá trị"
not_closed:
  en: "did not find expected ',' or {bracket}"
  vi: "thiếu ',' hoặc {bracket}"
no_colon:
  en: "could not find expected ':'"
  vi: "thiếu dấu ':'"
bad_start:
  en: "found character that cannot start any token"
  vi: "có ký tự không được đứng đầu một giá trị"
tab:
  en: "found a tab character that violates indentation"
  vi: "có dòng thụt vào bằng tab"
early_end:
  en: "found unexpected end of stream"
  vi: "tệp kết thúc khi dấu nháy chưa được đóng"
bad_escape:
  en: "found unknown escape character"
  vi: "trong dấu nháy kép, dấu \\ phải viết thành \\\\"
control_character:
  en: "control characters are not allowed"
  vi: "không được có ký tự điều khiển"

# Python
syntax:
  en: "invalid syntax"
  vi: "sai cú pháp"
syntax_comma:
  en: "invalid syntax. Perhaps you forgot a comma?"
  vi: "sai cú pháp; có thể thiếu dấu phẩy hoặc dấu phép tính"
bad_number:
  en: "invalid decimal literal"
  vi: "có số viết sai"
bad_character:
  en: "invalid character {character}"
  vi: "có ký tự không hợp lệ {character}"
never_closed:
  en: "{bracket} was never closed"
  vi: "dấu {bracket} chưa được đóng"
unmatched:
  en: "unmatched {bracket}"
  vi: "thừa dấu {bracket}"
missing_parameter:
  en: "missing a required argument: {name}"
  vi: "thiếu đối số {name}"
many_parameters:
  en: "too many positional arguments"
  vi: "thừa đối số"
unknown_parameter:
  en: "got an unexpected keyword argument {name}"
  vi: "không có đối số {name}"

# The system
no_file:
  en: "No such file or directory"
  vi: "Không có tệp hay thư mục này"
denied:
  en: "Permission denied"
  vi: "Không có quyền truy cập"
not_permitted:
  en: "Operation not permitted"
  vi: "Không được phép làm thao tác này"
is_folder:
  en: "Is a directory"
  vi: "Đây là thư mục"
not_folder:
  en: "Not a directory"
  vi: "Đây không phải thư mục"
exists:
  en: "File exists"
  vi: "Tệp đã có sẵn"
not_empty:
  en: "Directory not empty"
  vi: "Thư mục không trống"
disk_full:
  en: "No space left on device"
  vi: "Ổ đĩa đã đầy"
read_only:
  en: "Read-only file system"
  vi: "Ổ đĩa chỉ cho phép đọc"
long_name:
  en: "File name too long"
  vi: "Tên tệp quá dài"
invalid_argument:
  en: "Invalid argument"
  vi: "Tên hoặc tham số không hợp lệ"
input_output:
  en: "Input/output error"
  vi: "Lỗi đọc ghi"
no_address:
  en: "Cannot assign requested address"
  vi: "Máy này không có địa chỉ đó"
