"""A shipped model is assembled from components: files that each hold some of its sections."""

from recipes.steps import DATA, Job, Step
from seamorph._internals import core


class Model:
    """The default model of a language.

    Args:
        prefixes: For each component except the segmenter, the prefixes of its section names. The
            segmenter has all other sections, and is a whole model by itself.
    """

    def __init__(self, lang: str, **prefixes: tuple[str, ...]) -> None:
        self._lang, self._prefixes = lang, prefixes
        #: The shipped model's file, which is memory-mapped and so stays uncompressed.
        self.file = f"{DATA}/{lang}.model"
        self._components = [self.component(name) for name in ("segmenter", *prefixes)]

    def component(self, name: str) -> str:
        """The path of a component's file."""
        return f"build/components/{self._lang}-{name}.component"

    def write_component(self, job: Job, component: str, data: bytes) -> None:
        """Writes a component's file, with the sections of `data` that belong to the component."""
        sections = core.read_sections(data)
        own = {
            name: section for name, section in sections.items() if self._owner(name) == component
        }
        if not own:
            raise ValueError(f"{job.step.name} found no section for {component}")
        job.write(component, core.write_sections(own))

    def _owner(self, section: str) -> str:
        owners = (name for name, starts in self._prefixes.items() if section.startswith(starts))
        return self.component(next(owners, "segmenter"))

    def assembling(self) -> Step:
        """The step that assembles the model from its components."""

        def assemble(job: Job) -> None:
            sections: dict[str, bytes] = {}
            for component in self._components:
                sections |= core.read_sections(job.read(component))
            job.write(self.file, core.write_sections(sections))

        return Step(f"{self._lang}-model", assemble, self._components, [self.file])

    def unpacking(self) -> Step:
        """The step that extracts the shipped model's components, so that one can be retrained."""

        def unpack(job: Job) -> None:
            for component in self._components:
                self.write_component(job, component, job.read(self.file))

        return Step(f"{self._lang}-unpack", unpack, [self.file], self._components, optional=True)
