"""The rules that label the Thai training text. All sentences are model-written."""

import random
from itertools import accumulate, pairwise

from recipes import compounds, shorthand
from recipes.thai.nominals import Nominals
from recipes.thai.people import find_people
from recipes.thai.relabel import relabel
from seamorph._files.corpora.sentence import Sentence, Word


class SmallStandard:
    """A few verdicts in place of those that the word lists give."""

    def __init__(self):
        self.judged_words = {}

    def is_word(self, string):
        return string in ("ทางการ", "ว่าการ", "โรงเรียน")

    def is_ambiguous(self, string):
        return string == "ทางการ"

    def is_function_word(self, string):
        return False

    def is_phrase(self, string):
        return string == "กินข้าว"

    def parts(self, string):
        return "กิน", "ข้าว"

    def usual_tag(self, word):
        return None


def sentence(cut):
    words = cut.split("|")
    spans = pairwise(accumulate(map(len, words), initial=0))
    return Sentence("".join(words), [Word(*span) for span in spans])


def shown(labelled):
    return "|".join(labelled.text[start:end] for start, end, _ in labelled.words)


def test_words_are_joined_and_phrases_are_cut():
    relabelled = relabel(SmallStandard(), sentence("กินข้าว|ที่|โรง|เรียน"))
    assert shown(relabelled) == "กิน|ข้าว|ที่|โรงเรียน"


def test_a_cut_stands_where_the_arcs_tie_its_last_part_to_the_next_word():
    medical = sentence("ทาง|การ|แพทย์")
    assert relabel(SmallStandard(), medical, [1, -1, 1]) == medical


def test_a_nominaliser_goes_to_the_word_that_draws_it():
    raw = 10 * [sentence("ด้าน|การ|แพทย์"), sentence("ทางการ|จีน"), *[sentence("ทาง|นี้")] * 9]
    nominals = Nominals(SmallStandard(), raw)
    cuts = "ทางการ|แพทย์", "ทางการ|จีน", "ว่า|การ|กระทรวง", "ว่า|การ|แพทย์"
    assert [shown(nominals.relabel(sentence(cut))) for cut in cuts] == [
        "ทาง|การ|แพทย์",
        "ทางการ|จีน",
        "ว่าการ|กระทรวง",
        "ว่า|การ|แพทย์",
    ]


def test_a_family_name_is_told_from_a_phrase_after_a_given_name():
    lines = 2 * ["นายสมชาย ใจดี", "นายสมชาย กล่าวว่า", "นายจ้างใหม่ ทุกคน"] + 20 * ["เขา กล่าวว่า"]
    (person,) = find_people(lines, lambda string: string.startswith("นายจ้าง"))
    assert shown(person.sentence()) == "นาย|สมชาย|ใจดี"


def test_a_judged_word_is_joined_only_between_boundaries():
    join = compounds.Joiner({"น้ำแข็ง": "NOUN", "น้ำแข็งไส": "NOUN", "มาดาม": "NOUN"}).joined
    cuts = "ขอ|น้ำ|แข็ง|หน่อย", "น้ำ|แข็ง|ไส", "น้ำ|แข็งแรง", "น้ำ| |แข็ง"
    assert [shown(join(sentence(cut))) for cut in cuts] == ["ขอ|น้ำแข็ง|หน่อย", "น้ำแข็งไส", *cuts[2:]]


def test_a_rare_judged_word_gets_an_example_and_a_common_one_only_a_few():
    raw = [*50 * [sentence("ขอ|น้ำ|แข็ง")], sentence("มา|ดาม|มา")]
    found = compounds.Joiner({"น้ำแข็ง": None, "มาดาม": None}).examples(raw, random.Random(0))
    assert [one.text for one in found] == [*4 * ["ขอน้ำแข็ง"], "มาดามมา"]


def test_a_judged_word_that_is_spelt_by_accident_gets_an_example():
    raw = [sentence(cut) for cut in ("รถ|สี|น้ำเงิน", "พัฒนาการ|งาน", "รถ|สี|แดง")]
    found = compounds.Joiner({"สีน้ำ": None, "การงาน": None}).examples(raw, random.Random(0))
    assert found == raw[:2]


def test_shorthand_takes_the_place_and_the_tag_of_its_word():
    tagged = Sentence("Không biết", [Word(0, 5, "ADV"), Word(6, 10, "VERB")])
    forms = [["ko", "không", "always", "4", "slang"], ["hông", "không", "in context", "0", "slang"]]
    made = shorthand.corpus(forms, [tagged], random.Random(0)).sentences
    assert made == 100 * [Sentence("Ko biết", [Word(0, 2, "ADV"), Word(3, 7, "VERB")])]
