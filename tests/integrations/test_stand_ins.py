"""The stand-ins for other packages, against the installed originals."""

import inspect
import re
import unicodedata
from functools import reduce
from importlib import import_module

import pytest
import pythainlp
import underthesea
from hypothesis import given
from hypothesis import strategies as st
from pythainlp.util import Trie
from pyvi import ViPosTagger, ViTokenizer, ViUtils

from conftest import check_help, python, texts
from seamorph.compat import py_vncorenlp
from seamorph.compat import pythainlp as like_pythainlp
from seamorph.compat import pyvi as like_pyvi
from seamorph.compat import underthesea as like_underthesea

NAMES = {
    "pythainlp": "word_tokenize sent_tokenize subword_tokenize pos_tag correct spell Tokenizer "
    "romanize",
    "pythainlp.transliterate": "romanize",
    "pythainlp.tokenize": "word_tokenize sent_tokenize subword_tokenize syllable_tokenize",
    "pythainlp.tag": "pos_tag pos_tag_sents NER NER.tag",
    "pythainlp.util": "normalize dict_trie Trie Trie.prefixes Trie.add Trie.remove",
    "pythainlp.spell": "correct spell",
    "pythainlp.corpus": "thai_stopwords thai_words",
    "pythainlp.corpus.common": "thai_stopwords thai_words",
    "pyvi.ViTokenizer": "tokenize spacy_tokenize",
    "underthesea": "word_tokenize pos_tag ner text_normalize sent_tokenize",
    "pyvi": "ViTokenizer.tokenize ViTokenizer.spacy_tokenize ViPosTagger.postagging "
    "ViPosTagger.postagging_tokens ViUtils.remove_accents ViUtils.add_accents",
}


@pytest.mark.parametrize(("module", "name"), [(m, n) for m in NAMES for n in NAMES[m].split()])
def test_stand_ins_have_the_signatures_of_the_originals(module, name):
    def parameters(path):
        function = reduce(getattr, name.split("."), import_module(path))
        return [
            (p.name, p.kind, p.default)
            for p in inspect.signature(function).parameters.values()
            if (p.name, p.kind) != ("tagset", p.KEYWORD_ONLY)
        ]

    assert parameters(f"seamorph.compat.{module}") == parameters(module)


@pytest.mark.parametrize(
    "call",
    [
        lambda module: module.word_tokenize("ฉันชอบแมว  ดำ"),
        lambda module: module.word_tokenize("ฉันชอบแมว ดำ", keep_whitespace=False),
        lambda module: module.word_tokenize("ฉันชอบแมว", Trie(["ฉัน", "ชอบแมว"])),
        lambda module: module.word_tokenize(None),
        lambda module: module.word_tokenize("แมว\nกิน \n ปลา\r\n\nดี"),
        lambda module: module.word_tokenize("แมว\nกิน \n ปลา\r\n\nดี", keep_whitespace=False),
        lambda module: module.Tokenizer({"ชอบแมว", *module.corpus.thai_words()}).word_tokenize(
            "เขาชอบแมว"
        ),
        lambda module: module.sent_tokenize("ฉันชอบแมวมาก เขาไปโรงเรียนแล้ว"),
        lambda module: module.sent_tokenize("ฉันชอบแมวมาก เขาไปโรงเรียนแล้ว", keep_whitespace=False),
        lambda module: module.sent_tokenize(["ฉัน", "ชอบ", "ส้ม", " ", "และ", "กล้วย"]),
        lambda module: module.sent_tokenize("แมว  กิน\nปลา ", "whitespace"),
        lambda module: module.sent_tokenize(["แมว", " ", "กิน", "\n", "ปลา"], "whitespace+newline"),
        lambda module: module.subword_tokenize("เขากิน  แมว\nดี"),
        lambda module: module.subword_tokenize("เขากิน  แมว\nดี", keep_whitespace=False),
        lambda module: module.util.normalize(" เเมว  ดำ\u200b \n\n น่่ารัก "),
        lambda module: module.correct("อนุญาติ"),
        lambda module: module.spell("อนุญาติ")[0],
        lambda module: module.util.Trie(["ตา", "ตาก", "ลม"]).prefixes("ดูตากลม", 2),
        lambda module: module.subword_tokenize("เขา\u200bมา"),
        lambda module: {"ของ", "ที่", "แมว"} & module.corpus.thai_stopwords(),
        lambda module: module.pos_tag(["ฉัน", "กิน", "ข้าว"], corpus="tud"),
    ],
)
def test_the_stand_in_for_pythainlp(call):
    assert call(like_pythainlp) == call(pythainlp)


@pytest.mark.parametrize(
    "call",
    [
        lambda module: module.word_tokenize("Tôi yêu văn hoá."),
        lambda module: module.word_tokenize("Tôi yêu hoà bình.", "text", use_token_normalize=False),
        lambda module: module.word_tokenize("Tôi uống trà đá", fixed_words=["uống trà đá"]),
        lambda module: [word for word, _ in module.pos_tag("Tôi là sinh viên.")],
        lambda module: module.text_normalize("Ðảm bảo hoà bình, nhé"),
        lambda module: module.word_tokenize("Tôi là sinh_viên.\nTôi đi"),
        lambda module: [word for word, _ in module.pos_tag("Tôi là sinh_viên.")],
        lambda module: module.sent_tokenize("Tôi là sinh viên. Bạn ở đâu?"),
    ],
)
def test_the_stand_in_for_underthesea(call):
    assert call(like_underthesea) == call(underthesea)


@pytest.mark.parametrize("text", ["Tôi là sinh viên.", "", "Tôi là sinh_viên.\nTôi đi\n\nở nhà"])
def test_the_stand_in_for_pyvi(text):
    assert like_pyvi.ViTokenizer.tokenize(text) == ViTokenizer.tokenize(text)
    assert like_pyvi.ViUtils.remove_accents(text) == ViUtils.remove_accents(text)


def test_the_rest_of_pyvi():
    text = "Tôi là sinh viên.\nTôi đi"
    assert like_pyvi.ViTokenizer.spacy_tokenize(text) == ViTokenizer.spacy_tokenize(text)
    words, tags = like_pyvi.ViPosTagger.postagging(ViTokenizer.tokenize(text))
    assert words == ViPosTagger.postagging(ViTokenizer.tokenize(text))[0]
    assert tags == ["PRON", "AUX", "NOUN", "PUNCT", "PUNCT", "PRON", "VERB"]
    assert like_pyvi.ViUtils.add_accents("sinh vien") == ViUtils.add_accents("sinh vien").lower()


@pytest.mark.parametrize(
    "call",
    [
        lambda: like_pythainlp.word_tokenize("แมว", engine="deepcut"),
        lambda: like_pythainlp.word_tokenize("แมว", join_broken_num=False),
        lambda: like_pythainlp.pos_tag(["แมว"], corpus="orchid"),
        lambda: like_underthesea.word_tokenize("mèo", format="json"),
        lambda: like_underthesea.pos_tag("mèo", model="v2.0"),
        lambda: like_underthesea.pos_tag("", tagset="penn"),
        lambda: like_underthesea.ner("mèo", tagset="VLSP"),
        lambda: like_pyvi.ViPosTagger.postagging("mèo", tagset=None),
        lambda: py_vncorenlp.VnCoreNLP(annotators=["wseg", "sentiment"]),
    ],
)
def test_an_argument_that_cannot_be_honoured_raises(call):
    with pytest.raises(ValueError, match="cannot honour"):
        call()


def test_a_function_of_pyvi_is_imported_from_its_module():
    program = (
        "from seamorph.compat.pyvi.ViTokenizer import tokenize; print(ascii(tokenize('sinh viên')))"
    )
    assert python(program) == ascii("sinh_viên")


def test_a_word_taken_from_the_whole_dictionary_is_cut_and_no_other_is_forced():
    words, text = like_pythainlp.util.Trie(like_pythainlp.corpus.thai_words()), "โรงเรียนทางการแพทย์"
    assert like_pythainlp.word_tokenize(text, words) == ["โรงเรียน", "ทาง", "การ", "แพทย์"]
    words.remove("โรงเรียน")
    words.add("การแพทย์ไทย")
    assert like_pythainlp.word_tokenize(text, words) == ["โรง", "เรียน", "ทาง", "การ", "แพทย์"]


def test_the_function_spell_still_offers_the_names_of_its_module():
    assert like_pythainlp.spell.correct is like_pythainlp.correct


def test_the_stand_ins_find_names():
    assert [name for *_, name in like_underthesea.ner("Chị Lan ở Huế")] == [
        "O",
        "B-PER",
        "O",
        "B-LOC",
    ]
    assert like_pythainlp.tag.NER().tag("นายสมชาย ใจดี", pos=True)[1:3] == [
        ("สมชาย", "PROPN", "B-PERSON"),
        (" ", "PUNCT", "I-PERSON"),
    ]


def test_a_pile_of_marks_is_composed_as_unicode_says():
    text = "a" + "\u0301\u0323\u0344😀\u0f73" * 30
    assert like_pyvi.ViTokenizer.tokenize(text).replace(" ", "") == unicodedata.normalize(
        "NFC", text
    )


word_segment = py_vncorenlp.VnCoreNLP(annotators=["wseg"]).word_segment


def test_a_script_for_vncorenlp_runs_and_touches_no_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert py_vncorenlp.download_model(save_dir="vncorenlp") is None
    for model in (
        py_vncorenlp.VnCoreNLP(save_dir="vncorenlp"),
        py_vncorenlp.VnCoreNLP("-Xmx500m", ["wseg", "pos"], "vncorenlp"),
        py_vncorenlp.VnCoreNLP(max_heap_size="-Xmx500m", annotators=[]),
    ):
        assert model.word_segment(text="Tôi là sinh viên.") == ["Tôi là sinh_viên ."]
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("", []),
        (" \n\t\u200b\n\ufeff", []),
        ("Tôi là sinh viên, còn bạn? Tôi đi.", ["Tôi là sinh_viên , còn bạn ?", "Tôi đi ."]),
        ("sinh viên\r\n\n  học sinh\n", ["sinh_viên", "học_sinh"]),
        ("sinh  viên, sinh\xa0viên, sinh\u200bviên", ["sinh_viên , sinh_viên , sinh_viên"]),
        ("Tôi yêu hòa bình", ["Tôi yêu hoà_bình"]),
        ("hoà, khỏe, tùy, Ủy, HÓA, THỦY, Òa", ["hoà , khoẻ , tuỳ , Uỷ , HOÁ , THUỶ , Oà"]),
        ("của, mùa, quý, hoàn, thuyền, tòi", ["của , mùa , quý , hoàn , thuyền , tòi"]),
        ("đẹppp, hòaaa, ko, kĩ, Ðà", ["đẹppp , hoàaa , ko , kĩ , Ðà"]),
        ("Tôi ở Khánh_Hòa. Tôi là sinh viên.", ["Tôi ở Khánh_Hoà .", "Tôi là sinh_viên ."]),
        ("Xem https://a.vn/b_c, an_le@a.vn", ["Xem https://a.vn/b_c , an_le@a.vn"]),
    ],
)
def test_text_for_phobert(text, sentences, form):
    assert word_segment(unicodedata.normalize(form, text)) == sentences


@pytest.mark.parametrize("tone", "\u0300\u0301\u0303\u0309\u0323")
@pytest.mark.parametrize("pair", "oa oe uy Oa Oe Uy OA OE UY".split())
def test_every_tone_moves_to_the_second_vowel(pair, tone):
    assert word_segment(pair[0] + tone + pair[1]) == [unicodedata.normalize("NFC", pair + tone)]


def test_the_stand_in_for_vncorenlp_names_what_it_cannot_do():
    model = py_vncorenlp.VnCoreNLP()
    with pytest.raises(NotImplementedError, match=r"annotate_text.*word_segment"):
        model.print_out(model.annotate_text("mèo"))
    with pytest.raises(TypeError, match="text must be str, not NoneType"):
        model.word_segment(None)
    with pytest.raises(TypeError, match="annotators must be an iterable of str"):
        py_vncorenlp.VnCoreNLP(annotators="wseg")


@pytest.mark.parametrize(
    "name",
    "download_model VnCoreNLP VnCoreNLP.word_segment VnCoreNLP.annotate_text "
    "VnCoreNLP.annotate_file VnCoreNLP.print_out".split(),
)
def test_the_help_of_the_stand_in_for_vncorenlp(name):
    check_help(reduce(getattr, name.split("."), py_vncorenlp))


@pytest.mark.parametrize(
    "text",
    [
        "Tôi là sinh_viên .",
        "Tôi mua 2 kg gạo và ba chiếc xe .",
        "Họ có_thể đến Hà_Nội .",
        "Những sinh_viên này rất giỏi .",
    ],
)
def test_vlsp_tags_are_those_of_the_originals(text):
    tags = list(ViPosTagger.postagging(text)[1])
    assert like_pyvi.ViPosTagger.postagging(text, tagset="vlsp")[1] == tags
    text = text.replace("_", " ")
    assert like_underthesea.pos_tag(text, tagset="vlsp") == underthesea.pos_tag(text)


def test_a_listed_word_is_a_classifier_or_a_unit_only_in_context():
    def tag(word, text):
        return dict(zip(*like_pyvi.ViPosTagger.postagging(text, tagset="vlsp"), strict=True))[word]

    assert (tag("cây", "ba cây bút"), tag("cây", "Tôi trồng cây")) == ("Nc", "N")
    assert (tag("đồng", "giá 500 đồng"), tag("đồng", "Tôi ra đồng")) == ("Nu", "N")
    for word in "CHIẾC", unicodedata.normalize("NFD", "chiếc"):
        assert tag(word, f"hai {word} xe") == "Nc"


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_ner_keeps_joined_syllables_whole(form):
    text = unicodedata.normalize(form, "Ông Nguyễn_Văn_An sống ở Đà_Nẵng và Hà Nội.")
    assert [row for row in like_underthesea.ner(text, tagset="vlsp") if row[3] != "O"] == [
        ("Nguyễn_Văn_An", "Np", "O", "B-PER"),
        ("Đà_Nẵng", "Np", "O", "B-LOC"),
        ("Hà Nội", "Np", "O", "B-LOC"),
    ]


@given(st.lists(texts | st.sampled_from(["Đà_Nẵng", "thủy_thủ", "HÓA"]), max_size=4).map(" ".join))
def test_the_vietnamese_stand_ins_on_any_text(text):
    def letters(text):
        """The visible base characters in order, and the marks wherever they stand."""
        decomposed = unicodedata.normalize("NFD", text)
        visible = "".join(c for c in decomposed if unicodedata.category(c) != "Cf")
        marks = sorted(c for c in visible if unicodedata.combining(c))
        return [c for c in re.sub(r"[\s_]", "", visible) if not unicodedata.combining(c)], marks

    sentences = word_segment(text)
    assert all(sentence and sentence.split() == sentence.split(" ") for sentence in sentences)
    assert letters(" ".join(sentences)) == letters(text)
    assert not re.search("(?i)[òóỏõọ][ae]|[ùúủũụ]y", " ".join(sentences))
    assert word_segment(unicodedata.normalize("NFD", text)) == sentences

    for tagset in "upos", "vlsp":
        tagged = like_underthesea.pos_tag(text, tagset=tagset)
        assert [row[:2] for row in like_underthesea.ner(text, tagset=tagset)] == tagged
        assert [word for word, _ in tagged] == like_underthesea.word_tokenize(text)
    assert {tag for _, tag in tagged} <= set("N Np Nc Nu V A P R L M E C T I X CH".split())
