"""Model-written lists of the titles and ranks that precede a Thai name and do not belong to it."""

import re

_RANK = "(?:ว่าที่ ?)?(?:พล|พันจ่า|พัน|ร้อย|สิบ|จ่าสิบ|จ่า|นาวา|เรือ)(?:ตำรวจ|เรือ|อากาศ)?(?:เอก|โท|ตรี)(?:หญิง)?"
_CIVIL = (
    "นายแพทย์|แพทย์หญิง|นางสาว|นาย|นาง|คุณหญิง|คุณ|เด็กชาย|เด็กหญิง|หม่อมราชวงศ์|หม่อมหลวง"
    "|(?:ผู้ช่วย|รอง)?ศาสตราจารย์(?:คลินิก|กิตติคุณ|พิเศษ)?"
)
#: Any number of titles, each with the space after it.
TITLES = re.compile(rf"(?:(?:{_RANK}|{_CIVIL}|[ก-ฮ]{{1,3}}\.(?:หญิง)?|Mrs?\.)\s*)*")
#: Police and military ranks, and other titles, as reports abbreviate them. The commonest are
#: repeated, so that they are drawn more often.
RANKS = """
    พล.ต.อ. พล.ต.ท. พล.ต.ต. พ.ต.อ. พ.ต.ท. พ.ต.ต. ร.ต.อ. ร.ต.ท. ร.ต.ต. ด.ต. จ.ส.ต. ส.ต.อ. ส.ต.ท.
    ส.ต.ต. พล.อ. พล.ท. พล.ต. พ.อ. พ.ท. พ.ต. ร.อ. ร.ท. ร.ต. จ.ส.อ. ส.อ. พล.ร.อ. พล.อ.อ. น.อ. น.ท.
    พ.จ.อ. น.ส. น.ส. น.ส. น.ส. ด.ช. ด.ญ. ดร. นพ. พญ. ผศ. รศ.ดร. ศ.นพ. ม.ล. ม.ร.ว. พ.ต.อ.หญิง
    ร.ต.อ.หญิง คุณ คุณ
""".split()
