//! The fingerprint must change whenever the rules change the words or the terms.

use seamorph::{Analyzer, Result, Size};

/// One of each kind of token that the scanners and the folding have a rule for. Model-written.
const PROBE: &str = "แมวชอบบบข้าวผัดๆ เเมวนํ้า กรุงเทพมหานคร กทม. ฯลฯ ๑,๒๕๐.๕๐บาท 23:59น. 5555+ อัปเดต \
    www.example.org/a_(b) a.b@example.co.th @my.shop #แมว 👍🏽 𝐒𝐚𝐥𝐞 iPhone15 C++ SH150i ﬁle \
    Học sinh ở TP. Hồ Chí Minh hoà kì đẹppp chậmÁo vắc-xin GD&ĐT 15/2020/NĐ-CP 1,5% v.v. km²";

#[test]
fn the_rules_give_the_results_that_this_fingerprint_stands_for() -> Result<()> {
    let mut found = Vec::new();
    for lang in ["th", "vi"] {
        let bytes = std::fs::read(format!("tests/fixtures/format-2.{lang}.model")).unwrap();
        let analyzer = Analyzer::from_bytes(&bytes)?;
        let results = [
            analyzer.segment(PROBE)?.join("|"),
            analyzer.clone().with_size(Size::Fine).segment(PROBE)?.join("|"),
            analyzer.terms(PROBE)?.join("|"),
            Vec::from_iter(analyzer.term_spans(PROBE)?.into_iter().map(|term| term.text)).join("|"),
        ];
        let checksum = crc32fast::hash(results.join("\n").as_bytes());
        found.push(format!("{} {checksum:08x}", analyzer.fingerprint()?));
    }
    assert_eq!(
        found,
        ["th-f38df0a596a9593a 8290df41", "vi-bc6e84b65847d2d6 9487a418"],
        "if a checksum changed, raise RULES in src/analyzer/fingerprint.rs before you update both"
    );
    Ok(())
}
