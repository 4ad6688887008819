//! Runs `fixtures/cases.jsonl` through the Rust interface, as `languages/test_cases.py` does
//! through Python's.

use seamorph::{Analyzer, Result, Size};
use serde_json::Value;

fn strings(list: &Value) -> Vec<&str> {
    list.as_array().into_iter().flatten().map(|item| item.as_str().unwrap()).collect()
}

fn norms_and_tags(analyzer: &Analyzer, text: &str) -> Result<Vec<(String, Option<String>)>> {
    let tokens = analyzer.analyze(text)?.into_iter();
    Ok(tokens.map(|token| (token.norm.into(), token.tag.map(String::from))).collect())
}

/// Whether one key of a case holds.
fn holds(analyzer: &Analyzer, text: &str, key: &str, wanted: &Value) -> Result<bool> {
    let (words, string) = (analyzer.segment(text)?, wanted.as_str().unwrap_or_default());
    let has_all = |words: &[&str]| strings(wanted).iter().all(|word| words.contains(word));
    Ok(match key {
        "kind" | "lang" | "text" | "user_words" => true,
        "words" => words == strings(wanted),
        "has" => has_all(&words),
        "long" => has_all(&analyzer.clone().with_size(Size::Long).segment(text)?),
        "within" => words.iter().any(|word| word.contains(string)),
        "normalized" => analyzer.normalize(text)? == string,
        "corrected" => analyzer.correct(text)? == string,
        "sentences" => analyzer.sentences(text)? == strings(wanted),
        "same_as" => norms_and_tags(analyzer, text)? == norms_and_tags(analyzer, string)?,
        "found_by" => {
            let indexed = analyzer.terms(text)?;
            analyzer.terms(string)?.iter().any(|term| indexed.contains(term))
        }
        "tags" => {
            let tokens = analyzer.analyze(text)?;
            let mut tags = wanted.as_object().unwrap().iter();
            tags.all(|(word, tag)| {
                tokens.iter().any(|own| own.text == word && own.tag == tag.as_str())
            })
        }
        _ => panic!("the key {key} is unknown"),
    })
}

#[test]
fn every_case_holds() -> Result<()> {
    let [th, vi] = ["th", "vi"]
        .map(|lang| Analyzer::open(format!("python/seamorph/data/{lang}.model")).unwrap());
    let mut failures = Vec::new();
    for line in include_str!("fixtures/cases.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let analyzer = if case["lang"] == "th" { &th } else { &vi };
        let analyzer = analyzer.clone().with_words(strings(&case["user_words"]))?;
        for (key, wanted) in case.as_object().unwrap() {
            if !holds(&analyzer, case["text"].as_str().unwrap(), key, wanted)? {
                failures.push(format!("{key} in {line}"));
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
    Ok(())
}
