//! Decides a target from the figures of its row.

use super::figures::{MeasuredRow, fastest};
use super::model::{Bound, Reference, Run, Side, Target};

pub struct Verdict<'a> {
    /// The figure that the bound is on, if the subject and a reference were measured.
    pub ratio: Option<f64>,
    /// The reference that it comes from.
    pub against: Option<&'a Run>,
    /// The references that were not measured.
    pub absent: Vec<Side>,
    bound: Bound,
}

impl<'a> Verdict<'a> {
    pub fn new(target: &Target, row: &'a MeasuredRow) -> Self {
        let references = target.reference.runs();
        let present = fastest(references.iter().filter_map(|run| row.timing(run)));
        let reference_seconds = match &target.reference {
            Reference::Fastest(_) => present.map(|timing| timing.best()),
            Reference::Weighted(terms) => {
                terms.iter().map(|(weight, run)| Some(weight * row.timing(run)?.best())).sum()
            }
        };
        let ratio = row.timing(&target.subject).and_then(|subject| {
            Some(match target.bound {
                Bound::Speedup(_) => reference_seconds? / subject.best(),
                Bound::Cost(_) => subject.best() / reference_seconds?,
                Bound::LessMemory => subject.extra_bytes as f64 / present?.extra_bytes as f64,
            })
        });
        let absent =
            references.iter().filter(|run| row.timing(run).is_none()).map(|run| run.side).collect();
        Self { ratio, against: present.map(|timing| &timing.run), absent, bound: target.bound }
    }

    /// Whether the ratio is on the wrong side of the bound.
    pub fn is_missed(&self) -> bool {
        self.ratio.is_some_and(|ratio| match self.bound {
            Bound::Speedup(least) => ratio < least,
            Bound::Cost(most) => ratio > most,
            Bound::LessMemory => ratio >= 1.0,
        })
    }

    /// A target is met only against all its references.
    pub fn is_met(&self) -> bool {
        self.ratio.is_some() && !self.is_missed() && self.absent.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::super::figures::Timing;
    use super::super::model::{Group, Row};
    use super::*;

    fn ours() -> Run {
        Run::ours("ip_mul::mul", "Bn254Fr", 1024)
    }

    /// We take 1 s, FLINT 3 s and NTL 2 s. Returns the ratio if the target is met.
    fn met(bound: Bound, reference: Reference) -> Option<f64> {
        let timing = |side, best, extra_bytes| Timing {
            run: ours().by(side),
            seconds: vec![9.0, best],
            extra_bytes,
        };
        let timings = vec![
            timing(Side::Ours, 1.0, 10),
            timing(Side::Flint, 3.0, 5),
            timing(Side::Ntl, 2.0, 40),
        ];
        let row = MeasuredRow { key: Row::new(Group::Peers, &ours()).key, timings };
        let verdict = Verdict::new(&Target { subject: ours(), reference, bound }, &row);
        verdict.ratio.filter(|_| verdict.is_met())
    }

    fn peers(sides: [Side; 2]) -> Reference {
        Reference::Fastest(sides.map(|side| ours().by(side)).into())
    }

    #[test]
    fn the_fastest_peer_sets_the_ratio() {
        let both = || peers([Side::Flint, Side::Ntl]);
        assert_eq!(met(Bound::Speedup(2.0), both()), Some(2.0));
        assert_eq!(met(Bound::Speedup(2.5), both()), None);
        assert_eq!(met(Bound::LessMemory, both()), Some(0.25));
        assert_eq!(met(Bound::LessMemory, ours().by(Side::Flint).into()), None);
    }

    #[test]
    fn an_absent_peer_fails_the_target() {
        assert_eq!(met(Bound::Speedup(1.0), peers([Side::Flint, Side::ArkPoly])), None);
    }

    #[test]
    fn a_cost_is_relative_to_the_weighted_sum() {
        let sum = || {
            Reference::Weighted(vec![(2.0, ours().by(Side::Flint)), (1.0, ours().by(Side::Ntl))])
        };
        assert_eq!(met(Bound::Cost(0.2), sum()), Some(0.125));
        assert_eq!(met(Bound::Cost(0.1), sum()), None);
    }
}
