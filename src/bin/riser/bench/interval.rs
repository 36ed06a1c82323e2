//! Confidence intervals of a mean, by Student's t.

/// The two-sided 95% points for 1 to 10 degrees of freedom.
const T_95: [f64; 10] = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];
const NORMAL_95: f64 = 1.96;

#[derive(Clone, Copy, Debug)]
pub(super) struct Interval {
    pub(super) mean: f64,
    /// With 95% confidence, the true mean is within this of `mean`.
    pub(super) margin: f64,
}

impl Interval {
    /// Of two samples or more.
    pub(super) fn of(samples: &[f64]) -> Interval {
        let count = samples.len() as f64;
        let mean = samples.iter().sum::<f64>() / count;
        let variance = samples.iter().map(|sample| (sample - mean).powi(2)).sum::<f64>() / (count - 1.0);
        Interval { mean, margin: t_95(samples.len() - 1) * (variance / count).sqrt() }
    }
}

/// Past the table, the point falls toward the normal distribution's as one over the degrees of freedom.
fn t_95(freedom: usize) -> f64 {
    let excess = (T_95[T_95.len() - 1] - NORMAL_95) * T_95.len() as f64;
    T_95.get(freedom - 1).copied().unwrap_or(NORMAL_95 + excess / freedom as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_samples_have_two_degrees_of_freedom() {
        let interval = Interval::of(&[9.0, 10.0, 11.0]);
        assert_eq!(format!("{:.3} {:.3}", interval.mean, interval.margin), "10.000 2.484");
    }

    #[test]
    fn past_the_table_the_point_is_slightly_wide() {
        assert!((2.042..2.06).contains(&t_95(30)));
    }
}
