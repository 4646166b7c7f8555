//! A clipper on the line protocol: rustc -O clipper.rs && clipcheck audit --exec ./clipper --type f32
use std::io::{stdin, BufRead};

/// Put your own here.
fn clip(s: &[f32], w: &[f32]) -> Option<[f32; 4]> {
    let (mut enter, mut leave) = (0f32, 1f32);
    for axis in 0..2 {
        let run = s[axis + 2] - s[axis];
        if run != 0.0 {
            let (a, b) = ((w[axis] - s[axis]) / run, (w[axis + 2] - s[axis]) / run);
            enter = enter.max(a.min(b));
            leave = leave.min(a.max(b));
        } else if s[axis] < w[axis] || s[axis] > w[axis + 2] {
            return None;
        }
    }
    let at = |t: f32, k: usize| (s[k] + t * (s[k + 2] - s[k])).clamp(w[k], w[k + 2]);
    (enter <= leave).then(|| [at(enter, 0), at(enter, 1), at(leave, 0), at(leave, 1)])
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for line in stdin().lock().lines() {
        let numbers: Result<Vec<f32>, _> = line?.split_whitespace().map(str::parse).collect();
        let numbers = numbers?;
        match clip(&numbers[..4], &numbers[4..]) {
            Some([x1, y1, x2, y2]) => println!("{x1} {y1} {x2} {y2}"),
            None => println!("none"),
        }
    }
    Ok(())
}
