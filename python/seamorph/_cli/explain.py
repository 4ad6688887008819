"""`seamorph explain`."""

from seamorph._cli import common
from seamorph._cli.common import Args
from seamorph._files.text.writer import whole_file


def register(commands: common.Commands) -> None:
    summary = "show the candidate words of a text with their scores and probabilities"
    examples = ["ตากลม", "ตากลม --method two-pass --svg lattice.svg", "ตากลม --method refine"]
    parser = common.command(commands, "explain", summary, examples, _run)
    parser.add_argument("text", type=common.utf8, metavar="TEXT", help="a sentence or two")
    parser.add_argument("--svg", metavar="FILE", help="draw the lattice too")
    common.add_encoding(parser)
    common.add_analyzer(parser)


def _run(args: Args) -> None:
    analyzer = common.Analyzers(args).of_text(args.text)
    lattice = analyzer.lattice(args.text)
    if args.svg:
        with whole_file(args.svg, inputs=common.input_files(args)) as out:
            out.write(lattice.to_svg().encode())
    print(analyzer._engine.join_batch([args.text], 1, 1, False, False)[0].decode(), end="\n\n")
    print(analyzer._method.explain(args.text) or lattice)
