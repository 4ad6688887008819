"""`stats` and `discover`."""

import json
from itertools import product

import seamorph
from conftest import need, run
from seamorph._statistics.charts import thai_font

POSTS = ["อร่อยมากกกก", "", "ดีมากก 555", "ฉันชอบแมว", "หิวววววววว"]


def test_stats_count_posts_words_and_repeats():
    figures = seamorph.stats(iter(POSTS)).to_dict()
    assert (figures["posts"], figures["words"], figures["distinct_words"]) == (4, 8, 7)
    assert figures["elongated_share"] == 0.75
    assert figures["repeat_lengths"] == {"1": 1, "2": 0, "3": 1, "4": 0, "5": 0, "6+": 1}
    assert figures["most_elongated"] == {"มาก": 2, "หิว": 1}
    assert json.loads(run("stats", "--json", stdin="\n".join(POSTS))) == figures


def test_stats_add_up():
    assert seamorph.stats(POSTS[:2]) + seamorph.stats(POSTS[2:]) == seamorph.stats(POSTS)


def test_the_charts_are_drawn(tmp_path):
    need(thai_font(), "no font with Thai letters is installed")
    run("stats", "--plot", tmp_path / "charts.png", stdin="\n".join(POSTS))
    assert (tmp_path / "charts.png").read_bytes().startswith(b"\x89PNG")


def test_discover_writes_a_list_that_words_reads(tmp_path):
    frames = product(["ชอบ", "ซื้อ", "กิน", "ขาย", "เห็น", "ทำ"], ["มาก", "แล้ว", "ไหม", "ด้วย", "อีก"])
    posts = [f"{before}ปุริเย่{after}" for before, after in frames]
    assert seamorph.discover(posts)[0][:2] == ("ปุริเย่", len(posts))
    run("discover", "--top", 1, "--output", tmp_path / "new.txt", stdin="\n".join(posts))
    assert run("segment", "--words", tmp_path / "new.txt", "--text", posts[0]) == "ชอบ|ปุริเย่|มาก\n"


def test_threads_change_no_count():
    frames = product(["ชอบ", "ซื้อ", "ขายยยย", "Tôi mua "], range(3000))
    posts = [f"{before}ปุริเย่{['มาก', 'แล้ว', 'ไหม'][n % 3]} {n}" for before, n in frames] + [" "]
    assert seamorph.stats(posts, threads=1) == seamorph.stats(posts, threads=3)
    assert seamorph.stats(posts).posts == len(posts) - 1
    assert seamorph.discover(posts, threads=1) == seamorph.discover(posts, threads=3) != []
