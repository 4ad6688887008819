"""A shipped model is assembled from parts: files that each hold some of its sections."""

from recipes.steps import DATA, Job, Step
from seamorph._internals import core


class Model:
    """The default model of a language.

    Args:
        prefixes: For each part but the segmenter, how the names of its sections start. The
            segmenter has all other sections, and is a whole model by itself.
    """

    def __init__(self, lang: str, **prefixes: tuple[str, ...]) -> None:
        self._lang, self._prefixes = lang, prefixes
        #: It is mapped into memory, so it stays uncompressed.
        self.file = f"{DATA}/{lang}.model"
        self._parts = [self.part(name) for name in ("segmenter", *prefixes)]

    def part(self, name: str) -> str:
        """The file of a part."""
        return f"build/parts/{self._lang}-{name}.part"

    def write_part(self, job: Job, part: str, data: bytes) -> None:
        """Writes those sections of a file that belong to a part."""
        sections = core.read_sections(data)
        own = {name: section for name, section in sections.items() if self._owner(name) == part}
        if not own:
            raise ValueError(f"{job.step.name} found no section for {part}")
        job.write(part, core.write_sections(own))

    def _owner(self, section: str) -> str:
        owners = (name for name, starts in self._prefixes.items() if section.startswith(starts))
        return self.part(next(owners, "segmenter"))

    def assembling(self) -> Step:
        """The step that joins the parts."""

        def assemble(job: Job) -> None:
            sections: dict[str, bytes] = {}
            for part in self._parts:
                sections |= core.read_sections(job.read(part))
            job.write(self.file, core.write_sections(sections))

        return Step(f"{self._lang}-model", assemble, self._parts, [self.file])

    def unpacking(self) -> Step:
        """The step that takes the parts from the shipped model, so that one can be retrained."""

        def unpack(job: Job) -> None:
            for part in self._parts:
                self.write_part(job, part, job.read(self.file))

        return Step(f"{self._lang}-unpack", unpack, [self.file], self._parts, optional=True)
