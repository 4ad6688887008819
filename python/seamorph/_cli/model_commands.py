"""`seamorph train` and `seamorph evaluate`. They import what they need only when they run."""

from __future__ import annotations

import os
from itertools import chain

from seamorph import _core
from seamorph._analyzer import models
from seamorph._cli import common
from seamorph._cli.common import Args
from seamorph._files.tables.json.records import json_line
from seamorph._files.text.progress import Progress
from seamorph._files.text.source import notify, source_name
from seamorph._files.text.writer import whole_file

TYPE_CHECKING = False
if TYPE_CHECKING:
    from seamorph._training.trainer import Corpus

# How many characters of a sentence are quoted in a message.
_SHOWN = 60
_CORPUS_HELP = (
    "CoNLL-U, words parted by | or spaces, ORCHID, học_sinh/N or a tagged word on each line"
)


def register(commands: common.Commands) -> None:
    examples = [
        "corpus.conllu --lang th --output my.model",
        "fixes.txt --from th --output my.model",
        "a.txt b.txt --lang th --lexicon shipped --output my.model",
    ]
    train = common.command(commands, "train", "train a model on labelled corpora", examples, _train)
    add = train.add_argument
    add(
        "--output",
        "--out",
        "-o",
        dest="out",
        required=True,
        metavar="MODEL",
        help="the model file to write",
    )
    add("--lang", choices=models.LANGUAGES, help="by default, the script decides")
    add(
        "--from",
        dest="base",
        metavar="MODEL",
        help="teach the corpora to this model, or to th or vi, and keep all else that it can do",
    )
    add(
        "--lexicon",
        metavar="FILE",
        default="shipped",
        help="start from 'shipped' (the default), 'none', or a lexicon file",
    )
    add("--words", action="append", metavar="FILE", help="a word list to add to the lexicon")
    add(
        "--method", choices=["crf", "two-pass", "wfst"], default="crf", help="train this method too"
    )
    add("--optimizer", choices=["adagrad", "lbfgs"], default="adagrad", help="adagrad by default")
    add("--epochs", type=common.positive, metavar="N", help="passes over the corpora")
    add("--seed", type=int, default=0, help="for the order of sentences; 0 by default")
    add(
        "--licence",
        default="not stated",
        metavar="TEXT",
        help="of the corpora, for the model's record",
    )

    examples = ["test.conllu", "test.txt --model my.model --format json"]
    summary = "measure accuracy on a labelled corpus"
    evaluate = common.command(commands, "evaluate", summary, examples, _evaluate)
    evaluate.add_argument(
        "--format", choices=["text", "json", "jsonl"], default="text", help="text by default"
    )
    common.add_analyzer(evaluate)

    for parser in train, evaluate:
        parser.set_defaults(text="")
        parser.add_argument("files", nargs="+", metavar="CORPUS", help=_CORPUS_HELP)
        parser.add_argument(
            "--corpus-format",
            choices=["conllu", "pipes", "orchid", "underscores", "spaces", "vertical"],
            help="detected by default",
        )
        common.add_encoding(parser)


def _language(args: Args) -> str:
    from seamorph._files.corpora.formats import detect_language

    if not args.lang and args.files[0] == "-":
        raise ValueError("a corpus on standard input needs --lang")
    return str(
        args.lang or detect_language(args.files[0], encoding=args.encoding, errors=args.errors)
    )


def _corpora(args: Args, lang: str) -> list[Corpus]:
    from seamorph._files.corpora.formats import read_corpus
    from seamorph._training.trainer import Corpus

    options = {"format": args.corpus_format, "encoding": args.encoding, "errors": args.errors}
    return [
        Corpus(
            os.path.basename(source_name(path)),
            list(read_corpus(path, lang, **options)),
            args.licence,
        )
        for path in args.files
    ]


def _teach(args: Args) -> None:
    import gzip

    from seamorph._training.teaching import teach

    usual = {
        "lexicon": "shipped",
        "method": "crf",
        "optimizer": "adagrad",
        "words": None,
        "epochs": None,
    }
    if given := [name for name, value in usual.items() if getattr(args, name) != value]:
        raise ValueError(f"--{given[0]} is for a new model, and cannot go with --from")
    with whole_file(args.out, inputs=common.input_files(args)) as out:
        is_code = args.base in models.LANGUAGES and not os.path.isfile(args.base)
        model = models.shipped(args.base) if is_code else models.load(args.base)
        if (lang := args.lang or model.lang) != model.lang:
            raise ValueError(f"{args.base} is a model for {model.lang}, not {lang}")
        corpora = _corpora(args, lang)
        data, missed = teach(model, corpora, args.seed)
        out.write(gzip.compress(data, 6, mtime=0))
    count = sum(len(corpus.sentences) for corpus in corpora)
    notify(f"wrote {args.out}; {count - len(missed):,} of {count:,} sentences come out as taught")
    if missed:
        notify(
            f"the first that does not is {missed[0].text[:_SHOWN]!r}; a fix may contradict "
            "another, or a rule for spaces, numbers and signs"
        )


def _train(args: Args) -> None:
    if args.base is not None:
        return _teach(args)
    import gzip
    from dataclasses import replace

    from seamorph._training import lexicon, padding, recipe, sections, trainer

    with whole_file(args.out, inputs=common.input_files(args)) as out:
        lang = _language(args)
        _core.check_method(args.method, lang)
        if args.method == "wfst":
            from seamorph._training import wfst  # Fails before training if NumPy is missing.
        corpora = _corpora(args, lang)
        path = lexicon.shipped_lexicon_path(lang) if args.lexicon == "shipped" else args.lexicon
        entries = [] if args.lexicon == "none" else lexicon.read_lexicon(path)
        entries = lexicon.with_words(entries, common.word_list(args.words, args))
        sentences = list(chain.from_iterable(corpus.sentences for corpus in corpora))
        if args.method != "crf" and not any(word.tag for s in sentences for word in s.words):
            raise ValueError(f"method {args.method!r} needs a corpus with tags")
        settings = recipe.suited_to(
            lang,
            sentences,
            lbfgs=args.optimizer == "lbfgs",
            epochs=args.epochs,
            two_pass=args.method == "two-pass",
            seed=args.seed % 2**64,
        )
        about = {"lexicon": "seamorph's; see its NOTICE"} if args.lexicon == "shipped" else {}
        if args.lexicon == "shipped" and (
            rows := padding.padding(lang, sentences, entries, settings.seed)
        ):
            corpora.append(
                trainer.Corpus(
                    "model-labelled words of the lexicon", rows, "CC BY-SA 4.0", is_counted=False
                )
            )
            settings = replace(settings, one_standard=True)
        model = trainer.train(settings, corpora, entries, about)
        if args.method == "wfst":
            model = wfst.with_network(model, settings, sentences, entries)
        if args.lexicon == "shipped":
            model = sections.with_sections(model, models.shipped(lang).data, "ngrams.")
        out.write(gzip.compress(model, 6, mtime=0))
    notify(f"wrote {args.out}, trained on {len(sentences):,} sentences")


def _evaluate(args: Args) -> None:
    from seamorph._files.corpora.formats import read_corpus
    from seamorph._training.evaluation import evaluate

    analyzers = common.Analyzers(args)
    analyzer = analyzers.fixed or analyzers.of_language(_language(args))
    sentences = chain.from_iterable(
        read_corpus(
            path,
            analyzer.lang,
            format=args.corpus_format,
            encoding=args.encoding,
            errors=args.errors,
        )
        for path in args.files
    )
    with Progress("evaluate", unit="sentences") as bar:
        result = evaluate(analyzer, sentences, bar.advance)
    print(result if args.format == "text" else json_line(result.to_dict()))
