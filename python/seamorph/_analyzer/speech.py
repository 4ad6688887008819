"""The analyser's calls that read Thai aloud."""

from __future__ import annotations

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable


class Speech(Base):
    """Readings. A model of another language than Thai raises `SeamorphError`."""

    __slots__ = ()

    def pronounce(self, text: str) -> str:
        """Thai text in IPA with tones, as Wiktionary writes it, with a space between words.

        Numbers and listed abbreviations are read out. Latin text and punctuation pass through.

        Args:
            text: Any string. Each of its lines is read on its own.

        >>> seamorph.Analyzer("th").pronounce("ผลไม้ 2 ลูก")
        'pʰon˩˩˦.la˦˥.maːj˦˥ sɔːŋ˩˩˦ luːk̚˥˩'
        """
        return self._engine.speak(text, True)

    def romanize(self, text: str) -> str:
        """The same reading in the Royal Thai General System. Numbers keep their digits.

        Args:
            text: Any string. Each of its lines is read on its own.

        >>> seamorph.Analyzer("th").romanize("ผลไม้ ๒ ลูก")
        'phonlamai 2 luk'
        """
        return self._engine.speak(text, False)

    def pronounce_batch(self, texts: Iterable[str], threads: int | None = None) -> list[str]:
        """`pronounce` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.

        >>> seamorph.Analyzer("th").pronounce_batch(["แมว", "หมา"])
        ['mɛːw˧', 'maː˩˩˦']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        return self._engine.speak_batch(texts, threads, True)

    def romanize_batch(self, texts: Iterable[str], threads: int | None = None) -> list[str]:
        """`romanize` for many texts at once.

        Args:
            texts: Any iterable of strings.
            threads: How many threads may work. By default there is one for each core.

        >>> seamorph.Analyzer("th").romanize_batch(["แมว", "หมา"])
        ['maeo', 'ma']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        return self._engine.speak_batch(texts, threads, False)
