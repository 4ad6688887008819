"""The steps that rebuild the tables and models, as far as they run without the corpora."""

import ast
import os
import subprocess
import sys
from collections import Counter

import pytest

from conftest import ROOT
from recipes.plan import STEPS, problems
from recipes.steps import DATA, Job

BY_NAME = {step.name: step for step in STEPS}


def recipes(*args, status=0):
    command = [sys.executable, "-m", "recipes", *map(str, args)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == status, done.stderr
    assert "Traceback" not in done.stderr
    return done.stderr if status else done.stdout


def run(output, *names):
    for name in names:
        BY_NAME[name].run(Job(BY_NAME[name], output / "no corpora", output))


def complaints(output, *names):
    return list(problems([BY_NAME[name] for name in names], output))


def test_all_steps_can_run_in_a_fresh_clone_and_each_shipped_file_has_one_maker(tmp_path):
    usual = [step for step in STEPS if not step.optional]
    assert not list(problems(usual, tmp_path))
    makers = Counter(name for step in usual for name in step.writes)
    assert set(makers.values()) == {1}
    assert {f"{DATA}/{path.name}" for path in (ROOT / DATA).iterdir()} <= makers.keys()
    for turn, step in enumerate(usual):
        assert not {name for later in usual[turn:] for name in later.writes} & {*step.reads}


@pytest.mark.parametrize("lang", ["th", "vi"])
def test_the_parts_of_a_model_join_to_the_same_file(tmp_path, lang):
    run(tmp_path, f"{lang}-unpack", f"{lang}-model")
    name = f"{DATA}/{lang}.model"
    assert (tmp_path / name).read_bytes() == (ROOT / name).read_bytes()


def test_a_missing_part_names_its_step_before_anything_runs(tmp_path):
    message = recipes("--output", tmp_path, "th-segmenter", "th-model", status=1)
    assert "th-sentences.component, which th-sentences or th-unpack makes" in message
    assert not list(tmp_path.iterdir())


def test_a_part_that_was_trained_on_an_older_segmenter_is_refused(tmp_path):
    assert not complaints(tmp_path, "th-unpack", "th-sentences", "th-model")
    found = complaints(tmp_path, "th-unpack", "th-segmenter", "th-vowel", "th-model")
    assert any(one.endswith("run th-sentences again") for one in found)
    run(tmp_path, "th-unpack")
    assert not complaints(tmp_path, "th-model")
    os.utime(tmp_path / "build/components/th-vowel.component", (0, 0))
    (found,) = complaints(tmp_path, "th-model")
    assert found.endswith("run th-vowel again")


def test_a_step_reaches_only_the_files_that_it_declares(tmp_path):
    job = Job(BY_NAME["th-sentences"], tmp_path, tmp_path)
    with pytest.raises(AssertionError, match="must declare"):
        job.path(f"{DATA}/th.model")
    with pytest.raises(AssertionError, match="must declare"):
        job.write(f"{DATA}/th.model", b"")


def test_the_command_says_what_is_wrong(tmp_path):
    assert "th-segmenter" in recipes("th", status=2)
    assert "needs --output" in recipes("--seed", 1, "th-model", status=2)
    lacking = recipes("--corpora", tmp_path, "--output", tmp_path, "latin", status=1)
    assert "CONTRIBUTING.md lists the corpora" in lacking


def private_names(node):
    """The private modules, names and attributes that a piece of syntax takes from elsewhere."""
    if isinstance(node, ast.Import | ast.ImportFrom):
        prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
        paths = (prefix + alias.name for alias in node.names)
        names = [part for path in paths for part in path.split(".")]
    elif isinstance(node, ast.Attribute) and getattr(node.value, "id", "") != "self":
        names = [node.attr]
    else:
        names = []
    allowed = "__", "_internals", "_replace", "_asdict"
    return [name for name in names if name.startswith("_") and not name.startswith(allowed)]


@pytest.mark.parametrize("folder", ["recipes", "experiments", "benches"])
def test_scripts_reach_the_package_only_by_its_interface_and_one_module(folder):
    found = [
        f"{path.relative_to(ROOT)}:{node.lineno}: {name}"
        for path in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        for name in private_names(node)
    ]
    assert not found, "use seamorph._internals"
