//! The crate's modules form layers, so that none depends on itself by way of another.

use std::fs;
use std::path::{Path, PathBuf};

/// Each module may use only those before it.
const ORDER: &str = "error support text lattice lexicon line ngrams languages dictionary \
    headwords methods tagger model engine tasks analyzer train python";

/// The file of a module, and all those in its folder.
fn files(module: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(module).into_iter().flatten().map(|entry| entry.unwrap().path());
    let children =
        entries.filter(|path| path.is_file()).flat_map(|path| files(&path.with_extension("")));
    children.chain([module.with_extension("rs")]).collect()
}

/// The names that follow a prefix in the code of a file, alone or in braces.
fn names_after(prefix: &str, file: &Path) -> Vec<String> {
    let source = fs::read_to_string(file).unwrap();
    let code = source.split("#[cfg(test)]\nmod tests").next().unwrap();
    let first_word = |text: &str| {
        text.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect()
    };
    let names = code.split(prefix).skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(group) => group.split('}').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    names.map(first_word).collect()
}

#[test]
fn a_module_uses_only_those_before_it() {
    let order: Vec<_> = ORDER.split(' ').collect();
    let mut declared = names_after("\nmod ", Path::new("src/lib.rs"));
    declared.retain(|module| !order.contains(&&**module));
    assert_eq!(declared, [""; 0], "these modules have no layer");
    for (place, module) in order.iter().enumerate() {
        for file in files(&Path::new("src").join(module)) {
            for used in names_after("crate::", &file) {
                assert!(order[..=place].contains(&&*used), "{} uses {used}", file.display());
            }
        }
    }
}

#[test]
fn no_language_uses_another() {
    for (own, other) in [("thai", "vietnamese"), ("vietnamese", "thai")] {
        for file in files(&Path::new("src/languages").join(own)) {
            let used = [names_after("languages::", &file), names_after("super::", &file)].concat();
            assert!(!used.iter().any(|name| name == other), "{} uses {other}", file.display());
        }
    }
}

#[test]
fn no_task_uses_another() {
    for task in names_after("\npub mod ", Path::new("src/tasks.rs")) {
        for file in files(&Path::new("src/tasks").join(&task)) {
            for used in names_after("crate::tasks::", &file) {
                assert_eq!(used, task, "in {}", file.display());
            }
        }
    }
}

#[test]
fn the_engine_the_tasks_and_the_facade_name_no_language() {
    for file in
        ["engine", "tasks", "analyzer"].iter().flat_map(|own| files(&Path::new("src").join(own)))
    {
        for language in ["thai::", "::thai", "vietnamese::", "::vietnamese"] {
            assert!(names_after(language, &file).is_empty(), "{} uses {language}", file.display());
        }
    }
}
