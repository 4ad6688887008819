//! Corrects the forms whose standard word a table or a rule supplies: slang, shorthand and common
//! misspellings.

use std::ops::Range;

use super::context::Context;
use super::tables::Form;
use crate::languages::orthography::{Correction, CorrectionKind, Id, Passage, Trust};

/// The log-odds that a line of clear chat adds to a doubtful form, and that clear prose subtracts.
const CHAT: f32 = 1.2;
const PROSE: f32 = 4.0;
/// The chattiness above which a line is clearly a social media post.
const POST: f32 = 1.5;
/// The weight of the context for a form that is also a standard word.
const NEIGHBOURS: f32 = 0.7;
/// A bigram stronger than this is so common in edited text that it is accepted as written.
const ATTESTED: f32 = 2.0;
/// A word with a lower log-probability has too few bigrams to support it.
const SCARCE: f32 = -11.0;
/// The prior log-odds of an expansion that a rule proposes.
const BY_RULE: f32 = 2.0;
/// Consecutive known words match one listed form only if they total at least this many letters.
const LONG: usize = 5;

/// Finds the listed forms of a passage, and replaces those that are likely.
pub fn find(context: Context, passage: &mut Passage) -> Vec<Correction> {
    let (mut places, mut first) = (Vec::new(), 1);
    while first < passage.pieces.len() {
        let found = longest(context, passage, first);
        first = found.as_ref().map_or(first + 1, |(place, _)| place.end);
        places.extend(found);
    }
    // In edited prose, a lone letter is a name or a symbol rather than shorthand.
    let is_letter = |(place, _): &(Range<usize>, _)| passage.form(place.clone()).len() == 1;
    let is_plain = |(_, forms): &(_, Vec<Form>)| forms[0].trust == Trust::InContext;
    if passage.is_punctuated
        && passage.chattiness <= POST
        && places.iter().all(|one| is_letter(one) || is_plain(one))
    {
        let letters: Vec<_> = places.extract_if(.., |one| is_letter(one)).collect();
        letters.iter().for_each(|(place, _)| passage.pieces[place.start].is_open = false);
    }
    // The doubtful forms go last, to be judged among standard neighbours.
    places.sort_by_key(|(_, forms)| forms[0].trust);
    let judged = |(place, forms): (Range<usize>, Vec<Form>)| {
        let is_doubtful = forms[0].is_slang && forms[0].trust == Trust::InContext;
        let correction = judge(context, passage, place.clone(), forms);
        let meant = ids(context, &correction.candidates[0].0);
        if correction.candidates[0].1 > 0.0 {
            passage.replace(place, meant[meant.len() - 1]);
        } else if is_doubtful && context.own_of_piece(passage, place.start) < SCARCE {
            // The tables count such a word only where it is not slang, so it seems rarer than it
            // is, and must not be treated as a typo.
            passage.pieces[place].iter_mut().for_each(|piece| piece.may_be_typo = false);
        }
        correction
    };
    places.into_iter().map(judged).collect()
}

/// Returns the range and the meanings of the longest listed form that starts at piece `first`.
fn longest(context: Context, passage: &Passage, first: usize) -> Option<(Range<usize>, Vec<Form>)> {
    let pieces = &passage.pieces;
    let open = pieces[first..].iter().take(context.most_pieces()).take_while(|p| p.is_open).count();
    (first + 1..=first + open).rev().find_map(|end| {
        let (written, is_known) =
            (passage.form(first..end), pieces[first..end].iter().all(|piece| piece.is_known));
        if end - first > 1 && is_known && written.len() < LONG {
            return None;
        }
        let mut forms = context.tables.meanings(written);
        if forms.is_empty() && !is_known {
            let expansions = context.orthography.expansions(context.ngrams, written).into_iter();
            let is_word = |(meant, _): &(Vec<u32>, Trust)| context.tables.is_offered(meant);
            let form = |(meant, trust)| Form {
                meant,
                trust,
                odds: BY_RULE,
                is_slang: trust == Trust::InChat,
            };
            forms.extend(expansions.filter(is_word).map(form));
        }
        (!forms.is_empty()).then_some((first..end, forms))
    })
}

fn ids(context: Context, words: &[u32]) -> Vec<Id> {
    words.split(|&c| c == ' ' as u32).map(|word| context.id(word)).collect()
}

/// Scores the meanings of a listed form. They share its odds according to how well each fits the
/// context.
fn judge(context: Context, passage: &Passage, place: Range<usize>, forms: Vec<Form>) -> Correction {
    let written = context.fit_as_written(passage, place.clone());
    let is_known = passage.pieces[place.clone()].iter().all(|piece| piece.is_known);
    let is_attested = written.ends.iter().flatten().any(|&strength| strength > ATTESTED);
    let register = passage.chattiness * if passage.chattiness > 0.0 { CHAT } else { PROSE };
    let if_attested = if passage.chattiness > POST { 0.0 } else { PROSE };
    let fit = |form: &Form| context.fit(passage, place.clone(), &ids(context, &form.meant));
    let fits: Vec<_> = forms.iter().map(fit).collect();
    let likelihood = |index: usize| fits[index].total() + forms[index].odds;
    let likeliest = (0..forms.len()).map(likelihood).fold(f32::MIN, f32::max);
    let score = |index: usize| {
        // Each unattested bigram with a neighbour lowers the odds.
        let unmet = fits[index].ends.iter().filter(|end| end.is_none()).count() as f32;
        let in_context = NEIGHBOURS * (fits[index].support() - written.support().max(0.0)) - unmet;
        let evidence = match forms[index].trust {
            Trust::Always => 0.0,
            // A lone letter may be a syllable too.
            Trust::InChat if is_known && is_attested && context.is_spaced => register - PROSE,
            Trust::InChat => register,
            Trust::InContext if is_attested => register + in_context.min(0.0) - if_attested,
            Trust::InContext => register + in_context,
        };
        forms[index].odds + evidence + likelihood(index) - likeliest
    };
    let kind = match (forms[0].is_slang, is_known && forms[0].trust != Trust::Always) {
        (true, _) => CorrectionKind::Slang,
        (false, true) => CorrectionKind::RealWord,
        (false, false) => CorrectionKind::NonWord,
    };
    let scored = (0..forms.len()).map(|index| (forms[index].meant.clone(), score(index)));
    Correction::new(place.clone(), kind, scored.collect())
}
