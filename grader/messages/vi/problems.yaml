"; `mechgrade list` shows the bank":
  "; dùng `mechgrade list` để xem ngân hàng"
"unknown problem '{reference}'{hint}":
  "không có bài '{reference}'{hint}"
"unknown problem '{reference}': no record comes from that exercise":
  "không có bài '{reference}': không bài nào lấy từ bài tập đó"
"a part of it {times}":
  "một phần của nó {times}"
"{size} times too small":
  "nhỏ hơn giá trị đúng {size} lần"
? "`{formula}` seems to make {effect}: {why}. Write `{right}`, or confirm the key with an
  `expected` worked out by hand"
: "`{formula}` có vẻ làm cho {effect}: {why}. Hãy viết `{right}`, hoặc xác nhận đáp án bằng một
  `expected` tính tay"
"the key of `{name}` {times}":
  "đáp án của `{name}` {times}"
"its value {times}":
  "giá trị của nó {times}"
"{size} times too large":
  "lớn gấp {size} lần giá trị đúng"
"`{formula}` makes {effect}: {why}. Write `{right}`":
  "`{formula}` làm cho {effect}: {why}. Hãy viết `{right}`"
"nested beyond the limit of {limit} levels":
  "lồng nhau quá giới hạn {limit} cấp"
"{path}: larger than the limit of {limit} bytes":
  "{path}: vượt giới hạn {limit} byte"
"text that starts with {{ or holds ': ' needs quotes, and tabs cannot indent":
  "đoạn chữ bắt đầu bằng {{ hoặc có ': ' phải đặt trong dấu nháy, và không được thụt dòng bằng tab"
"more than the limit of {limit} values, with aliases expanded":
  "vượt giới hạn {limit} giá trị, tính cả các chỗ dùng lại neo"
? "YAML splits '{left},{right}' at the comma; write a decimal point, quote it, or put a space after
  the comma if two values are meant"
: "YAML tách '{left},{right}' tại dấu phẩy; hãy dùng dấu chấm thập phân, đặt trong dấu nháy, hoặc
  thêm dấu cách sau dấu phẩy nếu đó là hai giá trị"
"a colon near here is followed by a no-break space; type a plain one":
  "gần đây có dấu hai chấm đi liền với dấu cách không ngắt; hãy gõ lại bằng dấu cách thường"
"{name}:{line}: not valid YAML: {cause} ({hint})":
  "{name}:{line}: sai cú pháp YAML: {cause} ({hint})"
"{name}:{line}: not valid YAML: {cause}":
  "{name}:{line}: sai cú pháp YAML: {cause}"
"YAML tags such as {tag} are not allowed":
  "không được dùng thẻ YAML như {tag}"
"no anchor &{anchor} is complete above this":
  "phía trên chưa có neo &{anchor} nào hoàn chỉnh"
"a key must be plain text; quote a text with {{…}}":
  "tên mục phải là chữ thường; đoạn chữ có {{…}} phải đặt trong dấu nháy"
"duplicate key; it is also on line {first}":
  "tên mục bị lặp; đã có ở dòng {first}"
"a comma cut off '{value}'; quote the text":
  "dấu phẩy đã cắt rời '{value}'; hãy đặt đoạn chữ trong dấu nháy"
"a file holds one YAML document; remove the ---":
  "mỗi tệp chỉ chứa một tài liệu YAML; hãy bỏ dòng ---"
"[…] needs a list or a table, and an item that it has":
  "[…] cần một danh sách hoặc bảng, và một phần tử có trong đó"
"a comparison is made with a value that is not a real number":
  "có phép so sánh với một giá trị không phải số thực"
"each branch of the if":
  "mỗi nhánh của if"
"a condition is needed here, such as d2 > d1":
  "ở đây cần một điều kiện, ví dụ d2 > d1"
"'.{name}' is not allowed: only a model or a solver's result has parts":
  "không dùng được '.{name}': chỉ mô hình hoặc kết quả của hàm giải mới có thành phần"
"the list has more than the limit of {limit} items":
  "danh sách vượt giới hạn {limit} phần tử"
"'{name}' is a value; write it without brackets":
  "'{name}' là một giá trị; hãy bỏ dấu ngoặc"
"'{name}' is a method; call it, as in {name}(…)":
  "'{name}' là một hàm; hãy gọi nó dưới dạng {name}(…)"
"{function} does not take these arguments":
  "{function} không nhận các đối số này"
"format {written} is newer than this mechgrade reads ({format}); upgrade mechgrade":
  "định dạng {written} mới hơn định dạng mà bản mechgrade này đọc được ({format}); hãy nâng cấp
  mechgrade"
"is empty":
  "đang để trống"
"needs one value, not a list or a mapping; quote a text that has {{ or [":
  "cần một giá trị, không phải danh sách hay các cặp tên và giá trị; đoạn chữ có {{ hoặc [ phải đặt
  trong dấu nháy"
"'{text}' cannot be a name: start with a letter, then letters, digits, _":
  "'{text}' không dùng làm tên được: tên bắt đầu bằng chữ cái, sau đó là chữ cái, chữ số hoặc _"
"'{text}' is a reserved word in formulas; try '{text}_'":
  "'{text}' là từ dành riêng trong công thức; hãy thử '{text}_'"
"a tolerance is 1%, or 5 N, or [1%, 5 N], and is never negative":
  "dung sai có dạng 1%, 5 N hoặc [1%, 5 N], và không được âm"
"needs a mapping of fields, starting with format: {format}":
  "cần các dòng `tên: giá trị`, mở đầu bằng format: {format}"
"must be {format}":
  "phải là {format}"
? "a text is a string, or one for each of {languages}{wrong} (quote a text that has a comma or a
  {{name}})"
: "lời văn là một chuỗi, hoặc mỗi ngôn ngữ {languages} một chuỗi{wrong} (đoạn chữ có dấu phẩy hoặc
  {{name}} phải đặt trong dấu nháy)"
"needs a mapping of `name: value` lines":
  "cần các dòng `tên: giá trị`"
"; the fields here are {known}":
  "; các mục ở đây là {known}"
"unknown field{hint}":
  "không có mục này{hint}"
", not '{key}'":
  ", không có '{key}'"
"needs a list":
  "cần một danh sách"
"the formula is nested beyond the limit of {limit} levels":
  "công thức lồng nhau quá giới hạn {limit} cấp"
"only a function or a method can be called; to multiply, write *":
  "chỉ gọi được hàm; phép nhân phải viết bằng *"
"the formula is longer than the limit of {limit} characters":
  "công thức dài quá giới hạn {limit} ký tự"
"a formula cannot hold # or a name that starts with _":
  "công thức không được chứa # hoặc tên bắt đầu bằng _"
"in '{text}', write a decimal point, not a comma":
  "trong '{text}', hãy dùng dấu chấm thập phân thay cho dấu phẩy"
"'{what}' is not allowed in a formula":
  "không được dùng '{what}' trong công thức"
"'{name}' is not allowed: a name cannot start with _":
  "không được dùng '{name}': tên không được bắt đầu bằng _"
"** before an argument is not allowed in a formula":
  "không được dùng ** trước đối số trong công thức"
"to multiply, write *; after a unit, put spaces round * and /":
  "phép nhân phải viết bằng *; sau đơn vị, hãy để dấu cách hai bên * và /"
"cannot read the formula '{text}': {cause}":
  "không đọc được công thức '{text}': {cause}"
"{value!r} is not allowed in a formula":
  "không được dùng {value!r} trong công thức"
"a number is beyond the limit of 1e300":
  "có một số vượt giới hạn 1e300"
"in '{text}', {error} ({hint})":
  "trong '{text}', {error} ({hint})"
"unknown function '{name}'{hint}":
  "không có hàm '{name}'{hint}"
"each term of the sum":
  "mỗi số hạng của tổng"
"an exponent":
  "số mũ"
"each side of the comparison":
  "mỗi vế của phép so sánh"
"the exponent of a value with a unit must be a fixed number up to 20":
  "số mũ của đại lượng có đơn vị phải là một số cố định, không quá 20"
"the quotient of //":
  "thương của phép //"
"each argument of {name}":
  "mỗi đối số của {name}"
"arithmetic needs numbers, but one of these is not":
  "phép tính cần các số, nhưng ở đây có giá trị không phải số"
"wrong dimension: {what} {error}":
  "sai thứ nguyên: {what} {error}"
"each argument of atan2":
  "mỗi đối số của atan2"
"`to` is below `from`":
  "`to` nhỏ hơn `from`"
"`step` must be above zero":
  "`step` phải lớn hơn 0"
"more than the limit of {limit} steps; take a larger step":
  "vượt giới hạn {limit} bước; hãy lấy bước lớn hơn"
"the list is empty":
  "danh sách đang trống"
"a speed of turning is an angle per unit of time, and one turn is 2 * pi":
  "tốc độ quay là góc quay trong một đơn vị thời gian, và một vòng là 2 * pi"
"an angle converts itself, and a bare number is in radians":
  "góc tự đổi đơn vị, còn số không có đơn vị được hiểu là radian"
"units convert themselves":
  "các đơn vị được đổi tự động"
"a power converts itself, and needs no constant for kG or horsepower":
  "công suất tự đổi đơn vị, không cần hằng số cho kG hay mã lực"
"needs one of {choices}{hint}":
  "cần một trong {choices}{hint}"
"is only for an answer whose kind is {kinds}":
  "chỉ dùng cho ý có `kind` là {kinds}"
"written out, it is longer than an answer's limit of {limit}":
  "khi viết đầy đủ, công thức dài quá giới hạn {limit} ký tự của một câu trả lời"
"the formula has no finite real value":
  "công thức không cho giá trị thực hữu hạn"
"a choice needs a condition, or a word in quotes":
  "câu lựa chọn cần một điều kiện, hoặc một từ trong dấu nháy"
"'{word}' is not among the options {options}":
  "'{word}' không nằm trong các lựa chọn {options}"
"Any larger size is right for {labels}, unflagged; set `oversize` in the record.":
  "Ở {labels}, mọi kích thước lớn hơn đều được chấm đúng mà không có cảnh báo; hãy đặt `oversize`
  trong bài."
"needs a list of sizes or one of {series}{hint}":
  "cần một danh sách kích thước, hoặc một trong {series}{hint}"
"{needed} is needed, and the largest size is {largest}":
  "cần tới {needed}, nhưng kích thước lớn nhất là {largest}"
? "The formulas of {labels} are matched as text, so an equal formula in another form is marked
  wrong there. Check those answers yourself, or with `mechgrade grade`."
: "Công thức ở {labels} được so khớp từng chữ nên công thức tương đương viết ở dạng khác sẽ bị chấm
  sai. Hãy tự xem lại các câu đó, hoặc chấm bằng `mechgrade grade`."
"a formula answer's key is written out in symbols; put the solver in `check`":
  "đáp án dạng công thức phải viết bằng ký hiệu; hãy đưa hàm giải vào `check`"
"the formula has no finite value":
  "công thức không cho giá trị hữu hạn"
"has no value once the data are changed, so nothing can be compared":
  "không có giá trị khi đổi số liệu nên không thể so sánh"
"The groups of {labels} are matched as text, so students must write them in order.":
  "Các nhóm ở {labels} được so khớp từng chữ nên sinh viên phải ghi đúng thứ tự."
"groups are a list of lists, as in [[2, 3], [4, 5]]":
  "các nhóm được ghi thành danh sách của các danh sách, ví dụ [[2, 3], [4, 5]]"
"a group's members are numbers written out, or names in quotes":
  "phần tử của nhóm là số viết trực tiếp, hoặc tên trong dấu nháy"
"the value is not a whole number":
  "giá trị này không phải số nguyên"
"an answer that is marked by hand has no value":
  "ý chấm tay không có giá trị"
"gives the answer a sign, which `magnitude` ignores; drop one":
  "quy định dấu của đáp án, trong khi `magnitude` bỏ qua dấu; hãy bỏ một trong hai"
"needs `positive: same` or `positive: opposite`":
  "cần `positive: same` hoặc `positive: opposite`"
"needs an angle, with `unit: deg` or `unit: rad`":
  "cần một góc, với `unit: deg` hoặc `unit: rad`"
"depends on the sign, which `magnitude` ignores; drop one":
  "phụ thuộc vào dấu, trong khi `magnitude` bỏ qua dấu; hãy bỏ một trong hai"
"a zero key needs an absolute tolerance, such as {example}":
  "đáp án bằng 0 cần dung sai tuyệt đối, ví dụ {example}"
"{module} has no solver '{name}'{hint}":
  "{module} không có hàm giải '{name}'{hint}"
"a slide needs its direction: `angle` or `along`":
  "khớp tịnh tiến cần có phương: `angle` hoặc `along`"
"must differ; two flats make a slide":
  "phải khác nhau; hai mặt phẳng tiếp xúc nhau là khớp tịnh tiến"
"`angle` or `along` goes with a flat profile, and only then":
  "biên dạng phẳng phải có `angle` hoặc `along`, còn biên dạng khác thì không"
"a load is a `force` with `at` and `angle` or `along`, or a `moment`":
  "tải trọng là `force` kèm `at` và `angle` hoặc `along`, hoặc là `moment`"
"the mass of link {link} needs its `centre`":
  "khối lượng của khâu {link} cần có trọng tâm `centre`"
"a mark is either an `angle` or a `distance`":
  "mỗi kích thước ghi trên hình là `angle` hoặc `distance`"
? "[x, y]; {{from, offset}}; {{from, distance, angle or along}}; {{between, share}}; {{from: two
  points, distance: two lengths, side}}; {{from, distance, line, side}}; {{crossing}}; or {{near,
  from, distance, line}}"
: "[x, y]; {{from, offset}}; {{from, distance, angle hoặc along}}; {{between, share}}; {{from: hai
  điểm, distance: hai chiều dài, side}}; {{from, distance, line, side}}; {{crossing}}; hoặc {{near,
  from, distance, line}}"
"`by` needs a given that has `options`, and '{name}' is not one{hint}":
  "`by` cần một dữ kiện có `options`, mà '{name}' thì không phải{hint}"
"`by: {name}` needs a value for each of {options}, and for nothing else":
  "`by: {name}` cần đúng một giá trị cho mỗi lựa chọn trong {options}"
"a generated model has no value until a variant is drawn":
  "mô hình sinh tự động chỉ có giá trị sau khi đã bốc một mã đề"
"this is not a number or a word, so it has no one value in all cases":
  "đây không phải là số hay từ, nên không có một giá trị chung cho mọi trường hợp"
"vary the data that decide it, or say why it must be so in `predictable`":
  "hãy cho các dữ kiện quyết định nó thay đổi, hoặc ghi lý do vào `predictable`"
"never changes: {key} is right in every variant":
  "không bao giờ đổi: {key} đúng ở mọi mã đề"
"only repeats the given '{name}'":
  "chỉ lặp lại dữ kiện '{name}'"
"always equals the answer '{name}'":
  "luôn bằng đáp án '{name}'"
"'{word}' is not one of {options}{hint}":
  "'{word}' không nằm trong {options}{hint}"
"the drawn model uses '{name}', which no field of its generator names":
  "mô hình được sinh ra dùng '{name}', nhưng không trường nào của bộ sinh nêu tên đó"
"the solver does not find what `known` gives as `{name}`":
  "kết quả giải không khớp với `{name}` ghi trong `known`"
"the name is already that of a part of '{model}'":
  "tên này đã được dùng cho một thành phần của '{model}'"
"a fixed-axis train needs at least one stage":
  "hệ bánh răng thường cần ít nhất một cấp"
"only a differential has a second driver":
  "chỉ hệ vi sai mới có khâu dẫn thứ hai"
"the `printed` train needs the role '{role}'":
  "hệ bánh răng trong `printed` cần có vai trò '{role}'"
"the `printed` model of a generated train must be a `train`":
  "mô hình `printed` của hệ bánh răng sinh ngẫu nhiên phải là `train`"
"no spur wheels lead from '{one}' to '{other}'":
  "không có dãy bánh răng trụ nào nối '{one}' với '{other}'"
"a word cannot steer a generated model":
  "dữ kiện dạng từ không điều khiển được mô hình sinh tự động"
"combinations of words":
  "tổ hợp các từ"
"a formula's key is one for all variants, so it cannot depend on '{name}'":
  "đáp án dạng công thức là chung cho mọi mã đề, nên không được phụ thuộc vào '{name}'"
"{whole} cannot be assembled: no place fits {names}":
  "không lắp được {whole}: không có vị trí nào phù hợp cho {names}"
" near the sketch":
  " ở gần vị trí vẽ phác"
? "the sketched points {sketched} need {needed} distances and lines between them, each stated once,
  but have {conditions}"
: "các điểm vẽ phác {sketched} cần {needed} ràng buộc về khoảng cách và đường thẳng, mỗi ràng buộc
  nêu một lần, nhưng đang có {conditions}"
"the construction of {circle} goes round in a circle; sketch with `near`":
  "cách dựng {circle} bị vòng quanh; hãy cho vị trí gần đúng bằng `near`"
"the mechanism":
  "cơ cấu"
"a line needs `angle` or `along`":
  "đường thẳng cần `angle` hoặc `along`"
"needs one length for each point of `from`":
  "mỗi điểm trong `from` cần một chiều dài"
"there is no point {name}{hint}":
  "không có điểm {name}{hint}"
"is left or right where two circles meet":
  "là left hoặc right khi hai đường tròn cắt nhau"
"is ahead or behind where a circle meets a line":
  "là ahead hoặc behind khi đường tròn cắt đường thẳng"
"is required, to choose one of the two places":
  "bắt buộc phải có, để chọn một trong hai vị trí"
"a point is one of: {forms}":
  "một điểm được cho theo một trong các dạng: {forms}"
"{what} must be positive":
  "{what} phải dương"
"the distance between the centres":
  "khoảng cách tâm"
"the face's angle must lie between 0° and 180°":
  "góc của đáy cần phải nằm giữa 0° và 180°"
"a phase is one of rise, dwell and return":
  "mỗi giai đoạn là một trong rise, dwell và return"
"only the parabolic law has ramps":
  "chỉ quy luật parabol mới có `ramps`"
"a roller needs a radius, and no other tip has one":
  "cần đáy lăn phải có bán kính con lăn, còn các loại đáy khác thì không"
"only a flat follower that slides has one":
  "chỉ cần đẩy đáy bằng mới có mục này"
"a flat follower has no arm length; give `centres` alone":
  "cần đáy bằng không có chiều dài cần; chỉ ghi `centres`"
"is required for a knife edge or a roller that swings":
  "bắt buộc phải có với cần lắc đáy nhọn hoặc đáy lăn"
"a knife edge or a roller that swings has no offset":
  "cần lắc đáy nhọn hoặc đáy lăn không có độ lệch tâm"
"the roller's radius":
  "bán kính con lăn"
"is required for a rise or a return":
  "bắt buộc phải có ở giai đoạn đi xa hoặc về gần"
"a dwell has only its angle, as in `dwell: 30 deg`":
  "giai đoạn dừng chỉ có góc, ví dụ `dwell: 30 deg`"
"the arm's length":
  "chiều dài cần"
"needs a rise, unless the cam is a `disc`":
  "cần có giai đoạn đi xa, trừ khi cam là `disc`"
"needs `centres`, unless `smallest` is to choose them":
  "cần `centres`, trừ khi để `smallest` tự chọn"
"a knife edge or roller is sized by `pressure_angle`":
  "với cần đáy nhọn hoặc đáy lăn, kích thước cam được xác định theo `pressure_angle`"
"cannot size a swinging flat face; give `base_radius`":
  "không xác định được kích thước cam cho cần lắc đáy bằng; hãy ghi `base_radius`"
"cannot go with `disc`, which fixes the whole cam":
  "không đi cùng `disc` được, vì `disc` đã xác định toàn bộ cam"
"'{name}' must name one part that has no `at`, once":
  "'{name}' phải là tên của đúng một chi tiết không có `at`, và chỉ ghi một lần"
"two counterweights balance the rotor wherever its masses stand":
  "hai đối trọng luôn cân bằng được rôto dù các khối lượng ở đâu"
"at least one part needs `at`":
  "ít nhất một chi tiết phải có `at`"
"give either `base_radius` or `smallest`":
  "hãy ghi một trong hai mục `base_radius` và `smallest`"
"a flat follower is sized by `curvature_radius` alone":
  "với cần đáy bằng, kích thước cam chỉ được xác định theo `curvature_radius`"
"a circle has one point, its centre":
  "đường tròn chỉ có một điểm là tâm của nó"
"the circle's radius cannot be negative":
  "bán kính đường tròn không được âm"
"give exactly one of input_torque and output_torque":
  "hãy ghi đúng một trong hai mục input_torque và output_torque"
"is only for a {types} stage":
  "chỉ dùng cho cấp truyền loại {types}"
"is required for a {type} stage":
  "bắt buộc phải có với cấp truyền loại {type}"
"only a moment can be `steady`; the inertia needs a value":
  "chỉ mômen mới có thể là `steady`; mômen quán tính cần một giá trị"
"`period` is only for a formula in {angle}; corners set their own":
  "`period` chỉ dùng cho công thức theo {angle}; đồ thị gấp khúc đã tự có chu kỳ"
"in '{text}': {error}":
  "trong '{text}': {error}"
"'{unplaced}' needs `at`, as other parts are placed on the axis":
  "'{unplaced}' cần `at`, vì các phần khác đã có vị trí trên trục"
"a part's diameter must be positive":
  "đường kính của chi tiết phải dương"
"is not for a gear, whose forces give its torque":
  "không dùng cho bánh răng, vì mômen xoắn được tính từ các lực ăn khớp"
"is only for a part that is a gear or a bevel":
  "chỉ dùng cho chi tiết là bánh răng trụ hoặc bánh răng côn"
"is required for a gear, to place its forces":
  "bắt buộc phải có với bánh răng, để xác định điểm đặt lực"
"a mesh needs exactly one of {kinds}":
  "mỗi cặp ăn khớp cần đúng một trong {kinds}"
"only a worm has a hand here":
  "ở đây chỉ trục vít mới có hướng xoắn"
"needs at least two options, as in [clockwise, anticlockwise]":
  "cần ít nhất hai lựa chọn, ví dụ [clockwise, anticlockwise]"
"two options are both written '{name}', accents aside":
  "có hai lựa chọn cùng viết là '{name}' nếu không kể dấu"
"unknown language '{language}'{hint}":
  "không có ngôn ngữ '{language}'{hint}"
"an SVG figure needs a width and a height, or a viewBox":
  "hình SVG cần có width và height, hoặc viewBox"
"it is neither a PNG image nor an .svg file":
  "đây không phải ảnh PNG hay tệp .svg"
"it must start with <svg xmlns=\"{namespace}\">":
  "tệp phải bắt đầu bằng <svg xmlns=\"{namespace}\">"
"an SVG figure cannot hold <{tag}>":
  "hình SVG không được chứa <{tag}>"
"a style in an SVG figure cannot refer to anything outside it":
  "định kiểu trong hình SVG không được tham chiếu ra bên ngoài"
"the PNG image is damaged or cut short":
  "ảnh PNG bị hỏng hoặc bị cắt cụt"
"an SVG figure cannot declare entities or load a style sheet":
  "hình SVG không được khai báo thực thể hay nạp bảng định kiểu"
"it is not well-formed SVG in UTF-8: {error}":
  "đây không phải SVG đúng cú pháp theo bảng mã UTF-8: {error}"
"an SVG figure cannot hold a script, as in {name}=":
  "hình SVG không được chứa mã lệnh, như ở {name}="
"an SVG figure cannot refer to anything outside it: '{value}'":
  "hình SVG không được tham chiếu ra bên ngoài: '{value}'"
"anything from {low} to {high} is marked right":
  "mọi giá trị từ {low} đến {high} đều được chấm đúng"
"varies, but no text shows it; put {{{name}}} in the statement":
  "thay đổi theo mã đề nhưng không có trong lời văn nào; hãy đưa {{{name}}} vào đề bài"
"so near a listed size that rounding could choose another":
  "quá sát một kích thước trong dãy, nên việc làm tròn có thể dẫn đến kích thước khác"
"above 5%, which is the most that a value read off a drawing needs":
  "lớn hơn 5%, trong khi giá trị đo trên hình vẽ cũng chỉ cần đến 5%"
"is {share:.0%} of the key, so {accepted}; a value read off a drawing needs 5%":
  "bằng {share:.0%} đáp án, nên {accepted}; giá trị đo trên hình vẽ chỉ cần 5%"
"should be the file's name without its ending":
  "nên trùng với tên tệp, không kể phần đuôi"
"percentage points":
  "điểm phần trăm"
? "{limit} is read as {limit} {own}, so {accepted}; for a share of the key, write a percentage such
  as 1%"
: "{limit} được hiểu là {limit} {own}, nên {accepted}; muốn tính theo tỉ lệ của đáp án, hãy ghi
  phần trăm, ví dụ 1%"
"'{name}' is neither a model nor a file{hint}":
  "'{name}' không phải mô hình, cũng không phải tệp{hint}"
"'{name}' is larger than the limit of {limit} bytes":
  "'{name}' vượt giới hạn {limit} byte"
"names":
  "tên"
"givens":
  "dữ kiện"
"values in all ranges together":
  "giá trị trong tất cả các khoảng"
"characters in all formulas together":
  "ký tự trong tất cả các công thức"
"'{name}' is not inside the record's folder":
  "'{name}' không nằm trong thư mục của bài"
"cells in all tables together":
  "ô trong tất cả các bảng"
"cells":
  "ô"
"tables with `from`":
  "bảng có `from`"
"generated models":
  "mô hình sinh tự động"
"values in the models of all combinations of words":
  "giá trị trong các mô hình của mọi tổ hợp từ"
"values in one model":
  "giá trị trong một mô hình"
"{{{name}}} is neither a given nor a `let`{hint}":
  "{{{name}}} không phải dữ kiện, cũng không có trong `let`{hint}"
"the name is already used in `{section}`":
  "tên này đã được dùng trong `{section}`"
"the name is a constant in formulas; choose another":
  "tên này là một hằng số trong công thức; hãy chọn tên khác"
"more than the limit of {most} {what}":
  "vượt giới hạn {most} {what}"
? "'{symbol}' after a number is a unit, but this record also has a value of that name; write * to
  multiply, or use another unit"
: "'{symbol}' đứng sau một số là đơn vị, nhưng bài này cũng có đại lượng trùng tên; hãy viết * nếu
  là phép nhân, hoặc dùng đơn vị khác"
"a cycle: {chain}":
  "các công thức phụ thuộc vòng quanh: {chain}"
"unknown name '{name}'{hint}":
  "không có tên '{name}'{hint}"
"'{name}' is marked by hand and has no value":
  "'{name}' được chấm tay nên không có giá trị"
"{{{name}}} would give an answer away":
  "{{{name}}} sẽ làm lộ đáp án"
? "'{other}' is in {other_unit} and this is in {unit}, with no 2 * pi between them; for a speed of
  turning write rev/s, not Hz"
: "'{other}' tính bằng {other_unit} còn ý này tính bằng {unit}, mà giữa chúng không có 2 * pi; tốc
  độ quay phải ghi là rev/s, không phải Hz"
" uses ":
  " dùng "
"a model's own variable, such as the angle in a law, has no one value":
  "biến riêng của mô hình, như góc trong một quy luật, không có một giá trị xác định"
"the key is too near zero for a relative tolerance":
  "đáp án quá gần 0 nên không dùng được dung sai tương đối"
"an answer with no `unit`":
  "ý không có `unit`"
"one value is needed here, but this is a series":
  "ở đây cần một giá trị, nhưng đây là một dãy"
"{id} has no given '{name}'{hint}":
  "{id} không có dữ kiện '{name}'{hint}"
"only a number can be printed":
  "chỉ in được giá trị số"
"{condition} fails":
  "không thỏa mãn {condition}"
"none":
  "(không có)"
"a $ opens maths that is never closed; write \\$ for the sign itself":
  "có dấu $ mở công thức mà không đóng; muốn in chính dấu này thì viết \\$"
"a bare number is ambiguous on an answer with a unit; write {limit} {unit}, or a percentage":
  "ý này có đơn vị nên một số không kèm đơn vị là không rõ nghĩa; hãy ghi {limit} {unit}, hoặc ghi
  phần trăm"
"gives {checked} but `compute` gives {computed}":
  "cho {checked} nhưng `compute` cho {computed}"
"fails on {count} of {total} sampled variants; with {example} it {found}":
  "sai ở {count} trong {total} bộ số liệu đã thử; với {example} thì {found}"
"only {usable} of {total} sampled variants are usable":
  "chỉ dùng được {usable} trong {total} bộ số liệu đã thử"
"{share}; the commonest cause is {cause}":
  "{share}; nguyên nhân thường gặp nhất: {cause}"
"{expected} differs from the computed {computed}{likely}":
  "{expected} khác với giá trị tính được là {computed}{likely}"
"an answer with an erratum needs a `check` to confirm it":
  "ý có đính chính cần một `check` để xác nhận"
"{reason} (on {count} of {total} sampled variants)":
  "{reason} (ở {count} trong {total} bộ số liệu đã thử)"
"{reason} on the printed data":
  "{reason} với số liệu gốc"
"(likely slip: {slip})":
  "(có thể do {slip})"
"repeats `check`; keep only one of them":
  "lặp lại `check`; chỉ giữ một trong hai"
"repeats `compute`, so it cannot fail":
  "lặp lại `compute` nên không kiểm tra được gì"
"the printed {printed} is in fact right":
  "giá trị đã in {printed} thật ra là đúng"
"cannot be told from the key on the printed data":
  "không phân biệt được với đáp án khi dùng số liệu gốc"
"names the answer itself, so it is not independent":
  "dùng chính đáp án nên không phải phép kiểm tra độc lập"
"can have at most {limit} items":
  "chỉ được có tối đa {limit} phần tử"
"is K, but the value follows from a temperature in °C, and 273.15 is not added; write °C here, or K for each given that is a rise":
  "là K, nhưng giá trị được tính từ một nhiệt độ theo °C và không được cộng 273,15; hãy ghi °C ở đây, hoặc ghi K cho mỗi dữ kiện là độ tăng nhiệt độ"
