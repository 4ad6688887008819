"""Real PySpark on loopback, with two executor processes."""

import os
import shutil
import subprocess
import sys

import pytest
from pyspark.sql import SparkSession

import seamorph
from conftest import FIXTURES, check_help, need
from seamorph import Analyzer
from seamorph.integrations import spark as on_spark

POSTS = ["ฉันชอบแมวดำ", None, "", "เขากินข้าวผัดมากกกก"] * 50


@pytest.fixture(scope="module")
def frame(tmp_path_factory):
    has_java = (
        shutil.which("java")
        and not subprocess.run(["java", "-version"], capture_output=True).returncode
    )
    need(has_java, "Spark needs Java 17 or later")
    os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
    settings = {
        "spark.ui.enabled": "false",
        "spark.driver.host": "127.0.0.1",
        "spark.scheduler.minRegisteredResourcesRatio": "1",
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("spark")),
    }
    session = (
        SparkSession.builder.master("local-cluster[2,1,1024]").config(map=settings).getOrCreate()
    )
    yield session.createDataFrame(zip(POSTS), "text string").repartition(4)
    session.stop()


def test_executors_give_the_results_of_one_process(frame, tmp_path):
    model = shutil.copy(FIXTURES / "format-1.th.model", tmp_path)
    shipped, own = Analyzer(words=["แมวดำ"]), Analyzer(model, words={"ชอบแมว": "X"})
    os.unlink(model)
    rows = frame.select(
        "text", on_spark.segment_udf(shipped)("text"), on_spark.tag_udf(own)("text")
    ).collect()
    assert len(rows) == len(POSTS)
    for text, words, tagged in rows:
        assert (words, tagged) == (
            (None, None) if text is None else (shipped.segment(text), own.tag(text))
        )


def test_executors_give_the_terms(frame):
    th = Analyzer()
    for text, terms in frame.select("text", on_spark.terms_udf(th)("text")).collect():
        assert terms == (None if text is None else th.terms(text))


def test_a_row_of_bad_bytes_fails_no_job(frame):
    rows = [("แมว".encode() + b"\xff",), ("หมา".encode(),)]
    bad = frame.sparkSession.createDataFrame(rows, "b binary").selectExpr("cast(b as string) text")
    words = bad.select(
        on_spark.segment_udf(Analyzer())("text"), on_spark.tag_udf(Analyzer())("text")
    )
    assert [row[0] for row in words.collect()] == [["แมว", "\ufffd"], ["หมา"]]
    assert on_spark.stats(bad, "text", Analyzer()).posts == 2


def test_statistics_merge_across_partitions(frame):
    assert on_spark.stats(frame, "text", Analyzer()) == seamorph.stats(filter(None, POSTS))


@pytest.mark.parametrize("name", on_spark.__all__)
def test_help_gives_every_argument_and_a_true_example(frame, name):
    check_help(getattr(on_spark, name), spark=frame.sparkSession)
