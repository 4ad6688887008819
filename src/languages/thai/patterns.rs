//! How Thai writes dates, times, money, telephone numbers and identity numbers. Model-written.

use crate::languages::patterns::fragment::*;
use crate::languages::patterns::{EntityKind::*, Pattern};

const MONTH_NAME: &str = "((มกรา|มีนา|พฤษภา|กร[กข][ฎฏ]า|สิงหา|ตุลา|ธันวา)(คม)?|กุมภา(พันธ์)?\
    |(เมษา|มิถุนา|กันยา|พฤศจิกา)(ยน)?\
    |(ม\\.?ค|ก\\.?พ|มี\\.?ค|เม\\.?ย|พ\\.?ค|มิ\\.?ย|ก\\.?ค|ส\\.?ค|ก\\.?ย|ต\\.?ค|พ\\.?ย|ธ\\.?ค)\\.?)";
/// The full month names, which count as dates without a number beside them.
const FULL_MONTH: &str = "((มกรา|มีนา|พฤษภา|กรกฎา|สิงหา|ตุลา|ธันวา)คม|กุมภาพันธ์\
    |(เมษา|มิถุนา|กันยา|พฤศจิกา)ยน)";
const ERA: &str = "([พค]\\. ?ศ\\.?|(พุทธ|คริสต์?)ศักราช)";
/// Two digits count as a year only within these decades of the Buddhist era.
const SHORT_YEAR: &str = "[4-7][0-9]";
const ONES: &str = "(หนึ่ง|สอง|สาม|สี่|ห้า|หก|เจ็ด|แปด|เก้า|สิบ|ยี่สิบ|สิบเอ็ด)";
const POWERS: &str = "(ร้อย|พัน|หมื่น|แสน|ล้าน)";
const UNIT: &str = "(บาท|สตางค์|ดอลลา?ร์( ?สหรัฐ(อเมริกา|ฯ)?)?|เหรียญ ?สหรัฐฯ?|ยูโร|เยน|หยวน|วอน\
    |ริงกิต|รูปี|กีบ)";

pub fn patterns() -> Vec<Pattern> {
    let to = " ?(-|ถึง) ?";
    let day = format!("{DAY}({to}{DAY})?");
    let year = format!("(ปี ?)?({ERA} ?)?{YEAR}");
    let clock = format!("{HOUR}[.:]{MINUTE}([.:]{MINUTE})?({to}{HOUR}[.:]{MINUTE})?");
    let count = format!("([1-9]|1[01]|{ONES})");
    let amount = format!("{NUMBER}({to}{NUMBER})?( ?{POWERS})*|({ONES}|{POWERS})+");
    let country = "\\(?(0|\\+?66\\)? ?-?(\\(0\\) ?|0)?)[ -]?";
    vec![
        Pattern::new(Date, format!("{day} ?{MONTH_NAME}( ?({year}|{SHORT_YEAR}))?")),
        Pattern::new(Date, format!("{MONTH_NAME} ?{year}|{FULL_MONTH}")),
        Pattern::new(Date, format!("(ปี ?({ERA} ?)?|{ERA} ?){YEAR}( ?- ?{YEAR})?")),
        Pattern::new(Date, format!("{DAY}/{MONTH}")).after("วันที่"),
        Pattern::new(Time, format!("{clock} ?(น\\.?|นาฬิกา)")),
        Pattern::new(Time, clock).after("เวลา|ตอน"),
        Pattern::new(Time, format!("{HOUR} ?นาฬิกา( ?{MINUTE} ?นาที)?")),
        Pattern::new(Time, format!("(บ่าย ?)?{count} ?(โมง(เช้า|เย็น)?|ทุ่ม)(ครึ่ง)?")),
        Pattern::new(Time, "((ตี|บ่าย) ?([1-5]|หนึ่ง|สอง|สาม|สี่|ห้า)|บ่ายโมง|เที่ยงคืน)(ครึ่ง)?"),
        Pattern::new(
            Money,
            format!("({amount})( ?กว่า ?{POWERS}*)? ?{UNIT}( ?[0-9]{{1,2}} ?สตางค์)?"),
        ),
        Pattern::new(Money, format!("[$€£¥฿] ?{NUMBER}( ?{POWERS})+")),
        Pattern::new(Money, format!("{NUMBER} ?(บ\\.|ลบ\\.|\\.-)")),
        // The last digits must be adjacent, which excludes a date or time followed by a number.
        Pattern::new(
            Phone,
            format!("{country}([689]{DIGIT}|[2-57]){DIGIT}{{5}}[0-9]{{2}}(-[0-9]{{1,2}})?"),
        ),
        Pattern::new(Phone, "0[689](( [0-9]{2}){4}|(-[0-9]{2}){4})"),
        Pattern::new(Phone, format!("1[0-9]{{2,3}}|1(800|401){DIGIT}{{6}}"))
            .after("โทร|สายด่วน|เบอร์"),
        Pattern { check: has_check_digit, ..Pattern::new(Id, "[0-8]([ -]?[0-9]){12}") },
        Pattern::new(Id, "[a-z]{1,2} ?[0-9]{6,7}").near("พาสปอร์ต|หนังสือเดินทาง|passport"),
    ]
}

/// Verifies the check digit, the last of the 13 digits in a citizen's or a firm's number.
fn has_check_digit(number: &str) -> bool {
    let mut digits = number.chars().filter_map(|c| c.to_digit(10));
    let sum: u32 = (2..=13).rev().zip(&mut digits).map(|(weight, digit)| weight * digit).sum();
    digits.next() == Some((11 - sum % 11) % 10)
}
