"""The command: its formats, its streams and its errors."""

import gzip
import json
import os
import signal
import subprocess
import time
import unicodedata

import conllu
import pytest
import udtools
from spacy.training.converters import conllu_to_docs

import seamorph
from conftest import COMMAND, FIXTURES, run

LINES = "ฉันชอบแมว\n\nTôi là sinh viên\n"
CUT = "ฉัน|ชอบ|แมว\n\nTôi là sinh_viên\n"


def test_each_line_gives_one_line_in_its_own_language():
    assert run("segment", stdin=LINES) == CUT
    assert run("tag", "--text", "ฉันชอบแมว") == "ฉัน/PRON|ชอบ/VERB|แมว/NOUN\n"
    assert run("normalize", stdin="ดีมากกกก\nhoà\n") == "ดีมาก\nhòa\n"
    assert run("correct", stdin="ดีจิงๆ\nko biết\n") == "ดีจริงๆ\nkhông biết\n"


def test_order_is_kept_across_threads(tmp_path):
    lines = [f"แมว{number}" for number in range(100_000)]
    (path := tmp_path / "many.txt.gz").write_bytes(gzip.compress("\n".join(lines).encode()))
    assert run("segment", path, "--threads", 3).replace("|", "").splitlines() == lines


def test_separators_in_the_text_stay_unambiguous():
    assert run("segment", "--text", "แมว|หมา\\") == "แมว|\\||หมา|\\\\\n"
    assert run("segment", "--text", "sinh viên a_b") == "sinh_viên a\\_b\n"


def test_json_lines_hold_what_python_returns():
    text = 'เขา "กิน"\tข้าววว|'
    assert json.loads(
        run("segment", "--format", "jsonl", "--spaces", "--text", text)
    ) == seamorph.segment(text, spaces=True)
    tokens = json.loads(run("analyze", "--text", text))
    assert [(t["start"], t["end"], t["norm"]) for t in tokens] == [
        (t.start, t.end, t.norm) for t in seamorph.analyze(text)
    ]


def test_conllu_is_read_back():
    lines = ['# เขา|กิน\t"ข้าววว" _', "Tôi là  sinh viên."]
    sentences = conllu.parse(run("analyze", "--format", "conllu", stdin="\n".join(lines)))
    assert [[(word["form"], word["upos"]) for word in s] for s in sentences] == list(
        map(seamorph.tag, lines)
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp874"])
def test_any_encoding_gives_utf8_under_any_locale(encoding):
    ascii_only = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    data = "ฉันชอบแมว\r\nแมวกินปลา".encode(encoding)
    assert run("segment", stdin=data, env=ascii_only) == "ฉัน|ชอบ|แมว\nแมว|กิน|ปลา\n"


def test_damaged_bytes_stop_a_job_unless_it_may_go_on():
    data = "ฉันชอบแมว\nแมว".encode() + b"\xff\n"
    assert "line 2" in run("segment", stdin=data, status=1)
    assert run("segment", "--errors", "replace", stdin=data) == "ฉัน|ชอบ|แมว\nแมว|\ufffd\n"


def test_a_word_list_and_a_corpus_may_go_on_past_damage_too(tmp_path):
    (words := tmp_path / "words.txt").write_bytes("ชอบแมว\nปลา".encode() + b"\xff")
    assert "words.txt, line 2" in run("segment", "--words", words, status=1)
    assert run("segment", "--words", words, "--errors", "replace", stdin="ชอบแมว") == "ชอบแมว\n"
    corpus = "ฉัน|ชอบ|แมว|".encode() + b"\xff"
    assert "1 sentences" in run(
        "evaluate", "-", "--lang", "th", "--errors", "replace", stdin=corpus
    )


def test_output_never_replaces_its_input(tmp_path):
    (path := tmp_path / "text.txt").write_text(LINES, "utf-8")
    assert "own input" in run("segment", path, "--output", path, status=1)
    run("segment", path, "--output", tmp_path / "cut.txt")
    assert (path.read_text("utf-8"), (tmp_path / "cut.txt").read_text("utf-8")) == (LINES, CUT)


def test_a_line_is_answered_at_once_and_a_closed_pipe_ends_quietly():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "segment"], **pipes) as command:
        command.stdin.write("ฉันชอบแมว\n".encode())
        command.stdin.flush()
        assert command.stdout.readline().decode() == "ฉัน|ชอบ|แมว\n"
        command.stdout.close()
        command.stdin.write(LINES.encode())
        command.stdin.close()
        assert (command.stderr.read(), command.wait()) == (b"", 0)


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["segment", "missing.txt"], "missing.txt"),
        (["segment", "--lang", "vi", "--method", "vowel"], "'th' only"),
        (["segment", "--model", FIXTURES / "th.txt"], "not a seamorph model"),
        (["segment", FIXTURES / "format-1.th.model"], "binary"),
        (["stats", "--plot", "charts.bmp"], ".png"),
    ],
)
def test_an_error_names_its_cause(args, cause):
    assert cause in run(*args, status=1)


def test_evaluate_prints_scores_and_errors():
    report = run("evaluate", FIXTURES / "vi.txt", "--method", "longest")
    assert "10 sentences" in report
    assert "học|sinh học -> học sinh|học" in report


def test_explain_draws(tmp_path):
    assert "lexicon" in run("explain", "ตากลม", "--svg", tmp_path / "lattice.svg")
    assert (tmp_path / "lattice.svg").read_text("utf-8").startswith("<svg")


def test_version_and_help():
    assert run("--version").strip() == f"seamorph {seamorph.__version__}"
    assert "examples:" in run("tag", "--help")


def test_conllu_is_valid_for_universal_dependencies_and_for_spacy(tmp_path):
    lines = "ฉันชอบแมวววว \n\n \u200b\n#ดี a|b\tc\n" + unicodedata.normalize(
        "NFD", "Tôi là  sinh viên."
    )
    run("analyze", "--format", "conllu", "-o", path := tmp_path / "a.conllu", stdin=lines)
    assert udtools.Validator(lang="th", level=1).validate_files([str(path)]).passed()
    sentences = conllu.parse(path.read_text("utf-8"))
    assert [sentence.metadata["sent_id"] for sentence in sentences] == ["1", "2", "3"]
    assert [len(doc) for doc in conllu_to_docs(path.read_text("utf-8"), n_sents=1)] == [3, 6, 4]


@pytest.mark.skipif(os.name != "posix", reason="needs a shell")
@pytest.mark.parametrize("args", [["segment", "--text", "แมว"], ["explain", "แมว"]])
def test_a_closed_standard_output_is_a_plain_error(args):
    done = subprocess.run(["sh", "-c", '"$@" >&-', "sh", *COMMAND, *args], capture_output=True)
    assert (done.returncode, done.stderr) == (1, b"seamorph: error: standard output is closed\n")


def test_a_tiny_corpus_cut_by_spaces_gives_a_model_for_other_text_too(tmp_path):
    corpus = (FIXTURES / "th.txt").read_text("utf-8").replace("|", " ")
    run("train", "-", "--lang", "th", "-o", model := tmp_path / "tiny.model", stdin=corpus)
    words = "รัฐบาล|ประกาศ|นโยบาย|ใหม่|เพื่อ|ประชาชน|ใน|จังหวัด|เชียงใหม่\n"
    assert run("segment", "--model", model, stdin=words.replace("|", "")) == words


def test_xpos_stands_in_for_missing_upos(tmp_path):
    corpus = "1\tแมว\t_\t_\tNCMN\t_\t_\t_\t_\tSpaceAfter=No\n2\tกิน\t_\t_\tVACT\t_\t_\t_\t_\t_\n"
    run("train", "-", "--lang", "th", "--lexicon", "none", "--output", tmp_path / "m", stdin=corpus)
    assert set(seamorph.Analyzer(tmp_path / "m").tags) == {"NCMN", "VACT"}


def test_a_correct_form_has_plain_spaces_and_marks_a_typo():
    (word,) = conllu.parse(run("analyze", "--format", "conllu", "--text", "hoà bình"))[0]
    assert (word["misc"], word["feats"]) == ({"CorrectForm": "hòa bình"}, {"Typo": "Yes"})


def test_a_corpus_has_the_language_of_its_words(command):
    row = "1\tแมว\t_\tNOUN\t_\t_\t_\t_\t_\tTranslit=mâːo khâːo|LTranslit=chạn\n\n"
    assert "1 sentences" in command("evaluate a.conllu --model th", f"# translit = chạn\n{row}")
    command("train a.conllu --lexicon none -o my.model")
    assert seamorph.Analyzer("my.model").lang == "th"


def test_an_invisible_word_of_a_corpus_is_passed_over_with_a_notice(command):
    assert "2 sentences, 2 words" in command("evaluate a.conll", "แมว\tO\n\n\ufeff\tO\nกิน\tO\n")
    assert "line 3: passing over" in command.message


def test_output_never_replaces_a_table_of_rules(command, tmp_path):
    (tmp_path / "preferences.tsv").write_text("ตากลม\tตา|กลม\n", "utf-8")
    line = "segment --text ตากลม --method refine --rules . -o preferences.tsv"
    assert "own input" in command(line, status=1)


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT"])
def test_a_signal_stops_the_work_and_leaves_no_file(tmp_path, name):
    # One block of these rows would take minutes.
    (tmp_path / "a.csv").write_text("id,text\n" + f"1,{'ฉันชอบแมวตากลม ' * 900}\n" * 1000, "utf-8")
    arguments = [*COMMAND, "correct", "a.csv", "--method", "refine", "-o", "b.csv"]

    def listen():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # A shell's background job ignores it.

    with subprocess.Popen(arguments, cwd=tmp_path, preexec_fn=listen) as command:
        while command.poll() is None and not any(p.stat().st_size for p in tmp_path.glob(".*")):
            time.sleep(0.05)
        command.send_signal(getattr(signal, name))
        assert command.wait(60) == 128 + getattr(signal, name)
    assert [path.name for path in tmp_path.iterdir()] == ["a.csv"]
