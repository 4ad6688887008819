//! How Vietnamese writes dates, times, money, telephone numbers and identity numbers, with accents
//! and without. Model-written.

use crate::languages::patterns::fragment::*;
use crate::languages::patterns::{EntityKind::*, Pattern};

const MONTH_NAME: &str = "(giêng|một|hai|ba|tư|năm|sáu|bảy|tám|chín|mười( một| hai)?|chạp)";
const ONES: &str = "(một|mốt|hai|ba|bốn|tư|năm|lăm|sáu|bảy|tám|chín|mười|mươi|linh|lẻ|nửa)";
const POWERS: &str = "(chục|trăm|tram|nghìn|nghin|ngàn|ngan|vạn|triệu|trieu|tỷ|tỉ|ty)";
const UNIT: &str = "(đồng|dong|đ|vnđ|đô( la( mỹ)?)?|đôla|yên|yen|won|bảng anh|nhân dân tệ|rúp)";
const OF_DAY: &str = "( (sáng|trưa|chiều|tối|đêm|khuya))";
const CARDS: &str = "cmnd|cmt|cccd|chứng minh|căn cước|chung minh|can cuoc";

pub fn patterns() -> Vec<Pattern> {
    let day = format!("(ng[àa]y |(ng[àa]y )?m[ùồ]ng )?{DAY}( ?- ?{DAY})?");
    let month = format!("th[áa]ng ({MONTH}|{MONTH_NAME})");
    let year = format!("(,? n[ăa]m |, |[/-]){YEAR}");
    let numeric = format!("{DAY}[/.-]{MONTH}");
    let minutes = format!("({MINUTE}( ?(ph[úu]t|ph?|'))?|[0-9] ph[úu]t|rưỡi)");
    let amount = format!("{NUMBER}( ?- ?{NUMBER})?");
    let country = "\\(?(0|\\+?84\\)?[ .-]?(\\(0\\) ?|0)?)";
    vec![
        Pattern::new(Date, format!("{day} {month}({year})?")),
        Pattern::new(Date, format!("th[áa]ng {MONTH}|{month}{year}|n[ăa]m {YEAR}( ?- ?{YEAR})?")),
        Pattern::new(Date, format!("ng[àa]y {numeric}([/.-]({YEAR}|[0-9]{{2}}))?")),
        Pattern::new(Date, numeric).after("hôm|sáng|trưa|chiều|tối|đêm|hạn|nay|qua|mai"),
        Pattern::new(Time, format!("{HOUR}(h({minutes})?|g{MINUTE}){OF_DAY}?")),
        Pattern::new(Time, format!("{HOUR} gi[ờo]( {minutes}{OF_DAY}?|{OF_DAY})")),
        // Without one of the cues before it, this pattern is as often a duration.
        Pattern::new(Time, format!("{HOUR}( gi[ờo]|g)")).after("lúc|vào|hồi|luc"),
        Pattern::new(
            Money,
            format!("{amount}( ?{POWERS})* ?{UNIT}|{amount}( ?{POWERS})+ {CURRENCY}"),
        ),
        Pattern::new(Money, format!("{ONES}( {ONES}| {POWERS})* {POWERS} {UNIT}")),
        Pattern::new(Money, format!("[$€£¥] ?{NUMBER}( {POWERS})+")),
        Pattern::new(Money, format!("[0-9]{NUMBER}k|{NUMBER}tr[0-9]{{0,3}}")),
        Pattern::new(Money, format!("{amount}(( ?{POWERS})+( rưỡi)?|k)"))
            .near("giá|lương|tiền|phí|vay|nợ|tốn|vốn|phạt|thưởng|cọc"),
        Pattern::new(Phone, format!("{country}([35789]|2{DIGIT}|1[2689]){DIGIT}{{8}}")),
        Pattern::new(Phone, format!("1[89]00{DIGIT}{{4}}({DIGIT}{{2}})?"))
            .near("gọi|tổng đài|hotline|liên hệ|điện thoại|đt"),
        // A citizen's number starts with a province code, from 001 to 096.
        Pattern::new(Id, "0(0[1-9]|[1-8][0-9]|9[0-6])([0-9]{9}|( [0-9]{3}){3})"),
        Pattern::new(Id, "[0-9]([ .]?[0-9]){8}(([ .]?[0-9]){3})?").near(CARDS),
        Pattern::new(Id, "[a-z][0-9]{7,8}").near("hộ chiếu|ho chieu|passport"),
    ]
}
