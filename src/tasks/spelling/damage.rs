//! Decides which kinds of damage, from PDF extraction or OCR, a line has, and at which sites.
//!
//! A site is a span that one kind of damage may have changed. A kind is accepted if the best
//! hypothesis with its sites beats the best without them by enough to overcome its prior log-odds.
//! Nearly all lines are undamaged, so a cheap check around the *odd* pieces, which are unknown,
//! rare or one letter long, comes first.

use std::ops::Range;

use super::evidence::RARE;
use super::{Context, decoder};
use crate::error::Result;
use crate::languages::orthography::{Damage, Passage, Site};
use crate::support::memory;
use crate::text::Kind;

/// The most memory, in bytes, that the search takes per letter.
const FOOTPRINT: usize = 2000;
/// The number of pieces on either side of an odd piece that the first check decodes, and the least
/// gain in log-probability that justifies a full search.
const AROUND: usize = 2;
const TELLING: f32 = 3.0;
/// A font damages a whole line, so at least one in this many of its sites must be at an odd piece.
const MOST_SITES_FOR_ONE_ODD: usize = 8;
/// The usual upper bound on the gain of a repair between two valid words, and the log-odds above
/// which a site counts as likely.
const MODEST: f32 = 8.0;
const LIKELY_SITE: f32 = -0.9;

/// A site that was found to be damaged.
pub struct Repair {
    pub site: Site,
    pub confidence: f32,
    /// Whether undamaged text is never written this way.
    pub is_certain: bool,
}

struct Line<'a> {
    context: Context<'a>,
    text: &'a [u32],
    passage: &'a Passage,
}

/// Returns the repairs of a line in order, for the kinds of damage whose confidence is at least
/// `least`.
pub fn repairs(
    context: Context,
    text: &[u32],
    passage: &Passage,
    least: f32,
) -> Result<Vec<Repair>> {
    let (line, all) = (Line { context, text, passage }, 1..passage.pieces.len() - 1);
    let mut kinds =
        if all.is_empty() { Vec::new() } else { context.orthography.damage(text, passage) };
    let odd: Vec<_> = all.clone().filter(|&index| line.is_odd(index)).collect();
    let kept: Vec<_> = all.clone().filter(|&index| passage.pieces[index].is_users).collect();
    for kind in &mut kinds {
        kind.sites.retain(|site| line.may_change(site, &kept));
        kind.sites.sort_by_key(|site| site.range.start);
    }
    kinds.retain(|kind| !kind.sites.is_empty());
    if !kinds.iter().any(|kind| line.is_suspect(kind, &odd)) {
        return Ok(Vec::new());
    }
    memory::require(text.len() * FOOTPRINT)?;
    let mut kept: Vec<_> = kinds.iter().collect();
    let (mut best, mut confidences) = (line.read(all.clone(), &kept), Vec::new());
    for kind in &kinds {
        let others: Vec<_> = kept.iter().copied().filter(|&one| !std::ptr::eq(one, kind)).collect();
        if !best.1.iter().any(|site| has(kind, site)) {
            kept = others;
            continue;
        }
        let without = line.read(all.clone(), &others);
        let odds = best.0 - without.0 + kind.odds;
        match (1.0 + (-odds).exp()).recip() {
            confidence if odds > 0.0 && confidence >= least => confidences.push((kind, confidence)),
            _ => (kept, best) = (others, without),
        }
    }
    let repair = |site: &Site| {
        let &(kind, confidence) = confidences.iter().find(|(kind, _)| has(kind, site))?;
        Some(Repair { site: site.clone(), confidence, is_certain: kind.odds >= Damage::CERTAIN })
    };
    Ok(best.1.into_iter().filter_map(repair).collect())
}

fn has(kind: &Damage, site: &Site) -> bool {
    kind.sites.as_ptr_range().contains(&std::ptr::from_ref(site))
}

impl Line<'_> {
    /// The pieces that a site lies in or touches.
    fn pieces_at(&self, site: &Site) -> Range<usize> {
        let pieces = &self.passage.pieces;
        let first = pieces.partition_point(|piece| piece.span.end < site.range.start);
        let end = pieces.partition_point(|piece| piece.span.start < site.range.end);
        first.max(1)..end.min(pieces.len() - 1)
    }

    /// Returns the span of the first of `pieces` that ends at or after `offset`.
    fn first_to_reach(&self, offset: usize, pieces: &[usize]) -> Option<&Range<usize>> {
        let span = |index: &usize| &self.passage.pieces[*index].span;
        pieces.get(pieces.partition_point(|index| span(index).end < offset)).map(span)
    }

    fn may_change(&self, Site { range, .. }: &Site, kept: &[usize]) -> bool {
        let span = self.passage.span(1..self.passage.pieces.len() - 1);
        let holder = self.first_to_reach(range.start + 1, kept);
        let is_kept = holder.is_some_and(|holder| holder.start <= range.start);
        span.start <= range.start && range.end <= span.end && !is_kept
    }

    fn is_odd(&self, index: usize) -> bool {
        let piece = &self.passage.pieces[index];
        piece.kind == Kind::Word
            && (!piece.is_known
                || piece.form.len() == 1
                || self.context.own_of_piece(self.passage, index) < RARE)
    }

    /// Whether a kind of damage is worth a search of the whole line. `odd` lists the odd pieces.
    fn is_suspect(&self, kind: &Damage, odd: &[usize]) -> bool {
        let is_gap =
            |site: &&Site| site.odds > LIKELY_SITE && site.meant().len() < site.range.len();
        if kind.odds + MODEST * kind.sites.iter().filter(is_gap).count() as f32 > 0.0 {
            return true;
        }
        let is_at_odd = |Site { range, .. }: &&Site| {
            self.first_to_reach(range.start, odd).is_some_and(|span| span.start < range.end)
        };
        let at_odd: Vec<_> = kind.sites.iter().filter(is_at_odd).collect();
        if kind.odds < 0.0 && at_odd.len() * MOST_SITES_FOR_ONE_ODD < kind.sites.len() {
            return false;
        }
        let (mut done, mut gain, last) = (0, 0.0, self.passage.pieces.len() - 1);
        at_odd.into_iter().map(|site| self.pieces_at(site)).any(|pieces| {
            if pieces.end <= done {
                return false;
            }
            let around = pieces.start.saturating_sub(AROUND).max(1)..last.min(pieces.end + AROUND);
            done = around.end;
            let (score, sites) = self.read(around.clone(), &[kind]);
            if !sites.is_empty() {
                gain += score - self.read(around, &[]).0;
            }
            gain > TELLING.max(-kind.odds / 2.0)
        })
    }

    /// Decodes a range of pieces, and returns the best hypothesis's score and the sites it repairs.
    fn read<'a>(&self, pieces: Range<usize>, kinds: &[&'a Damage]) -> (f32, Vec<&'a Site>) {
        let span = self.passage.span(pieces.clone());
        let inside = |kind: &&'a Damage| {
            let from = kind.sites.partition_point(|site| site.range.start < span.start);
            kind.sites[from..].iter().take_while(|site| site.range.start < span.end)
        };
        let mut sites: Vec<_> = kinds.iter().flat_map(inside).collect();
        sites.retain(|site| site.range.end <= span.end);
        sites.sort_by_key(|site| site.range.start);
        let hypothesis = decoder::best(self.context, self.text, self.passage, pieces, &sites);
        (hypothesis.score, hypothesis.sites.into_iter().map(|site| sites[site]).collect())
    }
}
