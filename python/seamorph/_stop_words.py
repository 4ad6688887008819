"""Model-written lists of the function words of each language, as the default models cut them."""

from seamorph._analyzer import models

_WORDS = {
    "th": """
        กว่า กัน กับ การ กำลัง ก็ ก่อน ขณะ ของ ขึ้น ข้าง คง ครับ ครั้ง ควร ความ คะ คือ คุณ ค่อย ค่ะ
        จง จน จนถึง จะ จาก จึง จ้ะ จ้า ฉัน ซะ ซึ่ง ดัง ดังกล่าว ดังนั้น ดังนี้ ดิฉัน ด้วย ด้าน ตน
        ตนเอง ตลอด ตัวเอง ตั้งแต่ ตาม ต่อ ต่อไป ต่าง ต้อง ถึง ถือ ถูก ถ้า ทั้ง ทั้งนี้ ทั้งหมด ทาง
        ทำ ทำให้ ทำไม ที ที่ ที่สุด ทุก ท่าน นอกจาก นะ นัก นั่น นั้น นี่ นี้ น่ะ น่า บน บาง บ้าง ผม
        ผู้ พร้อม พวก พอ ภายใต้ ภายใน มัก มัน มั้ย มา มาก มี ยัง ยิ่ง รวม รวมทั้ง ระหว่าง ลง ละ ล่ะ
        ว่า สำหรับ สิ สิ่ง ส่วน หรอก หรือ หลัง หลังจาก หลาย หาก อยู่ อย่าง อย่างไร ออก อะ อะไร อัน
        อาจ อีก อื่น อ่ะ เกี่ยวกับ เขา เข้า เคย เช่น เดียว เถอะ เท่า เท่านั้น เธอ เนื่องจาก เป็น
        เพราะ เพียง เพื่อ เมื่อ เรา เลย เหมือน เหรอ เหล่า เอง เอา แก่ แค่ แต่ แต่ละ แบบ แม้ แม้ว่า
        และ แล้ว แหละ แห่ง โดย โดยเฉพาะ ใคร ใด ใน ให้ ได้ ได้แก่ ไป ไว้ ไหน ไหม ๆ ฯ ฯลฯ
    """,
    "vi": """
        à ạ ai anh ấy bằng bao_giờ bao_nhiêu bị bởi cả các cái chỉ chiếc chính cho cho_nên chứ chúng
        chúng_ta chúng_tôi có có_thể còn của cùng cũng đã đang đâu đây đấy để đến đều điều do đó
        đối_với dù dưới được gì giữa hãy hay họ hoặc hơn khá khác khi kia là lại lên lúc mà mình mọi
        mỗi mới một nào này nên nếu ngay nhau nhé nhiều như nhưng những nó nơi nữa ở ơi phải qua quá
        ra rằng rất rồi sao sau sẽ sự ta tại tại_sao tất_cả thế theo thì thôi tôi tới trên trong
        trước từ từng tuy tuy_nhiên và vẫn vào vậy về vì việc với vừa
    """,
}


def stop_words(lang: str) -> frozenset[str]:
    """The words that say little of what a text is about, in lower case. Words that deny, such as
    ไม่ and không, are not among them.

    Args:
        lang: `"th"` or `"vi"`.

    >>> [word for word in seamorph.segment("แมวของฉัน") if word not in seamorph.stop_words("th")]
    ['แมว']
    """
    words = _WORDS[models.check_language(lang)].split()
    return frozenset(word.replace("_", " ") for word in words)
