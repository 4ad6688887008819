"""The analyser's calls that transcribe and romanise Thai."""

from __future__ import annotations

from seamorph._analyzer import arguments
from seamorph._analyzer.base import Base

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable


class Speech(Base):
    """Thai pronunciation. With a model for another language, the calls raise `SeamorphError`."""

    __slots__ = ()

    def pronounce(self, text: str) -> str:
        """Transcribes Thai into IPA with tones, as Wiktionary does, with spaces between words.

        Numbers and listed abbreviations are read out. Latin text and punctuation are kept.

        Args:
            text: Any string. Each line is analysed separately.

        >>> seamorph.Analyzer("th").pronounce("ผลไม้ 2 ลูก")
        'pʰon˩˩˦.la˦˥.maːj˦˥ sɔːŋ˩˩˦ luːk̚˥˩'
        """
        return self._engine.speak(text, True)

    def romanize(self, text: str) -> str:
        """Romanises Thai in the Royal Thai General System, with spaces between words.

        The pronunciation is the one that `pronounce` gives, but numbers stay as digits.

        Args:
            text: Any string. Each line is analysed separately.

        >>> seamorph.Analyzer("th").romanize("ผลไม้ ๒ ลูก")
        'phonlamai 2 luk'
        """
        return self._engine.speak(text, False)

    def pronounce_batch(self, texts: Iterable[str], threads: int | None = None) -> list[str]:
        """Runs `pronounce` on many texts in parallel.

        Args:
            texts: Any iterable of strings.
            threads: The maximum number of threads. The default is one for each core.

        >>> seamorph.Analyzer("th").pronounce_batch(["แมว", "หมา"])
        ['mɛːw˧', 'maː˩˩˦']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        return self._engine.speak_batch(texts, threads, True)

    def romanize_batch(self, texts: Iterable[str], threads: int | None = None) -> list[str]:
        """Runs `romanize` on many texts in parallel.

        Args:
            texts: Any iterable of strings.
            threads: The maximum number of threads. The default is one for each core.

        >>> seamorph.Analyzer("th").romanize_batch(["แมว", "หมา"])
        ['maeo', 'ma']
        """
        texts, threads = arguments.strings("texts", texts), arguments.thread_count(threads)
        return self._engine.speak_batch(texts, threads, False)
