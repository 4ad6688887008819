"""`corrections=`, and slips in `words=`. All sentences are model-written."""

import pickle

import pytest

from seamorph import Analyzer, SeamorphError

TABLE = {"sp": "sản phẩm", "ko": "hông", "đc": "đc", "HN": "Hà Nội", "ib mình": "nhắn tin cho mình"}


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("sp này ko dùng đc", "sản phẩm này hông dùng đc"),
        ("Sp tốt, ib mình nhé", "Sản phẩm tốt, nhắn tin cho mình nhé"),
        ("đi spa ở hn", "đi spa ở Hà Nội"),
    ],
)
def test_they_win_match_whole_words_and_are_pickled(text, meant):
    vi = Analyzer("vi", corrections=TABLE)
    assert vi.correct(text) == pickle.loads(pickle.dumps(vi)).correct(text) == meant
    assert vi.segment(text) == Analyzer("vi").segment(text)


@pytest.mark.parametrize("method", ["crf", "refine", "vowel"])
def test_a_thai_form_is_found_unless_it_is_part_of_a_word(method):
    th = Analyzer("th", method, corrections={"จนท": "เจ้าหน้าที่", "ชา": "น้ำชา"})
    assert th.correct("แจ้งจนทให้ประชาชน") == "แจ้งเจ้าหน้าที่ให้ประชาชน"


@pytest.mark.parametrize(
    "content",
    [
        "sp\tsản phẩm\nngta\tngười ta\n",
        "\ufeffviết tắt;đầy đủ\r\nsp;sản phẩm\r\nngta;người ta\r\n",
        "note,standard,short\nshop,sản phẩm,sp\n,người ta,ngta\n",
        "Bảng của shop,\nviết tắt,đầy đủ\nsp,sản phẩm\nngta,người ta\n",
        "sp,,sản phẩm\nngta,,người ta\n",
        "1,sp,sản_phẩm\n2,ngta,người_ta\n",
        "# ours\nsp = sản phẩm\nngta -> người ta\n",
        '{"sp": "sản phẩm", "ngta": "người ta"}',
    ],
)
def test_tables_as_teams_keep_them(command, tmp_path, content):
    (tmp_path / "table").write_bytes(content.encode())
    assert Analyzer("vi", corrections="table").correct("ngta mua sp") == "người ta mua sản phẩm"
    assert command("correct posts --corrections table", "sp tốt") == "sản phẩm tốt\n"


def test_bad_corrections_are_named(tmp_path):
    (tmp_path / "table").write_text("sp\tsản phẩm\nko\n", "utf-8")
    with pytest.raises(SeamorphError, match="line 2"):
        Analyzer("vi", corrections=tmp_path / "table")
    with pytest.raises(ValueError, match="not empty"):
        Analyzer("vi", corrections={"sp": ""})
    for wrong in ["sp"], {"sp": None}:
        with pytest.raises(TypeError, match="corrections"):
            Analyzer("vi", corrections=wrong)


@pytest.mark.parametrize(
    ("lang", "word", "text", "meant"),
    [
        ("th", "ไนอะซินาไมด์", "ครีมมีไนอะซินาไมค์เยอะ", "ครีมมีไนอะซินาไมด์เยอะ"),
        ("th", "Lazada", "สั่งจาก lazadaa", "สั่งจาก Lazada"),
        ("vi", "niacinamide", "kem có niacinamde", "kem có niacinamide"),
        ("vi", "tẩy tế bào chết", "gel tẩy tế bào chểt này", "gel tẩy tế bào chết này"),
        ("vi", "iPhone15", "bán iPhone14", "bán iPhone14"),
        ("vi", "Trần Văn An", "gặp Trần Văn Anh", "gặp Trần Văn Anh"),
    ],
)
def test_a_slip_in_a_users_word_is_corrected_towards_it(lang, word, text, meant):
    assert Analyzer(lang, words=[word]).correct(text) == meant
