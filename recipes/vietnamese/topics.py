"""Topics of Wikipedia, held out of the speller's tables to stand for a user's own field."""

import re
from pathlib import Path

from recipes.corpora import raw_lines

# Model-written keywords. The weights are fitted on the first topic and evaluated on the second.
_TOPICS = {
    "fitted": "bệnh|thuốc|tế bào|cơ thể|điều trị|vi khuẩn|axit|hóa học|phân tử|dung dịch|protein"
    "|động cơ|phần mềm|máy tính|điện tử|bóng đá|cầu thủ",
    "measured": "món ăn|ẩm thực|nấu|gia vị|bánh|nước mắm|trang phục|vải|dệt|nhạc cụ|làn da|tóc",
}
_PATTERNS = {name: re.compile(rf"\b(?:{words})\b") for name, words in _TOPICS.items()}


def _topic(paragraph: str) -> str | None:
    return next((name for name in reversed(_PATTERNS) if _PATTERNS[name].search(paragraph)), None)


def is_held_out(paragraph: str) -> bool:
    return _topic(paragraph) is not None


def paragraphs(corpora: Path, topic: str) -> list[str]:
    return [line for line in raw_lines(corpora, "vi", "wikipedia") if _topic(line) == topic]
