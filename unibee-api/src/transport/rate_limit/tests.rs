//! Seeded properties of the rate limiter. The schedule runs in simulated time, and the queue in
//! real time.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use super::*;

const TICK: Duration = Duration::from_millis(1);

/// The most calls that any one window holds.
fn busiest_window(sent: &[Instant]) -> usize {
    let from = |at: usize| sent[at..].partition_point(|time| *time < sent[at] + WINDOW);
    (0..sent.len()).map(from).max().unwrap_or(0)
}

fn rejection(sent_at: Instant, calls_in_window: u32) -> Rejection {
    Rejection { sent_at, calls_in_window: Some(calls_in_window), retry_after: None }
}

/// Clients that always have a call to make, and a server that counts as UniBee's does.
struct Merchant {
    limit: u32,
    clients: Vec<Schedule>,
    now: Instant,
    window: (Instant, u32),
    random: fastrand::Rng,
}

impl Merchant {
    fn new(limit: u32, clients: usize, seed: u64) -> Merchant {
        let now = Instant::now();
        Merchant {
            limit,
            clients: (0..clients).map(|_| Schedule::new(None, now)).collect(),
            now,
            window: (now, 0),
            random: fastrand::Rng::with_seed(seed),
        }
    }

    /// Returns the part of the limit that was used, and the part of all calls that were refused.
    fn run(&mut self, seconds: u32) -> (f64, f64) {
        let mut accepted = 0.0;
        let mut refused = 0.0;
        let end = self.now + WINDOW * seconds;
        while self.now < end {
            self.now += TICK;
            self.random.shuffle(&mut self.clients);
            for client in &mut self.clients {
                if !client.take_turn(self.now) {
                    continue;
                }
                if self.now >= self.window.0 + WINDOW {
                    self.window = (self.now, 0);
                }
                self.window.1 += 1;
                if self.window.1 <= self.limit {
                    accepted += 1.0;
                } else {
                    refused += 1.0;
                    client.slow_down(rejection(self.now, self.window.1), self.now);
                }
            }
        }
        let allowed = f64::from(self.limit * seconds);
        (accepted / allowed, refused / (accepted + refused))
    }
}

#[test]
fn clients_that_share_a_limit_use_most_of_it_and_are_seldom_refused() {
    for (limit, clients) in [(500, 1), (500, 4), (50, 2), (50, 8), (20, 3)] {
        for seed in 0..4 {
            let (used, refused) = Merchant::new(limit, clients, seed).run(40);
            assert!(
                used > 0.85 && refused < 0.1,
                "{clients} clients, limit {limit}, seed {seed}: used {used}, refused {refused}"
            );
        }
    }
}

#[test]
fn a_client_speeds_up_again_once_the_others_stop() {
    let mut merchant = Merchant::new(50, 8, 1);
    merchant.run(10);
    merchant.clients.truncate(1);
    merchant.run(15);
    assert!(merchant.run(5).0 > 0.9);
}

#[test]
fn a_raised_limit_is_found() {
    let mut merchant = Merchant::new(20, 1, 1);
    merchant.run(5);
    merchant.limit = 200;
    merchant.run(35);
    assert!(merchant.run(5).0 > 0.9);
}

#[test]
fn each_refusal_slows_a_client_further() {
    let mut now = Instant::now();
    let mut schedule = Schedule::new(None, now);
    let mut gaps = Vec::new();
    for _ in 0..6 {
        schedule.slow_down(rejection(now, 501), now);
        now = schedule.next_turn();
        gaps.push(schedule.turn_after(now, now) - now);
    }
    assert!(gaps.is_sorted_by(|a, b| a < b), "{gaps:?}");
}

#[test]
fn no_window_holds_more_than_the_configured_rate_however_calls_and_refusals_come() {
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let rate = random.u32(1..300);
        let mut now = Instant::now();
        let mut schedule = Schedule::new(Some(rate), now);
        let mut sent = Vec::new();
        for _ in 0..4_000 {
            now += Duration::from_micros(random.u64(..20_000) >> random.u32(..8));
            while random.u8(..8) > 0 && schedule.take_turn(now) {
                sent.push(now);
            }
            if random.u16(..2_000) == 0 {
                schedule.slow_down(rejection(now, random.u32(..1_000)), now);
            }
        }
        let busiest = busiest_window(&sent);
        assert!((1..=rate as usize).contains(&busiest), "seed {seed}");
    }
}

#[test]
fn a_pause_that_the_server_asks_for_is_kept_for_a_minute_at_most() {
    let now = Instant::now();
    let mut schedule = Schedule::new(None, now);
    let asking = |seconds| Rejection {
        retry_after: Some(Duration::from_secs(seconds)),
        ..rejection(now, 0)
    };
    schedule.slow_down(asking(u64::MAX), now);
    schedule.slow_down(asking(1), now);
    assert!(schedule.retry_after(now + WINDOW * 59) > MAX_RETRY_AFTER);
    assert_eq!(schedule.retry_after(now + MAX_RETRY_AFTER), Duration::ZERO);
    assert!(schedule.take_turn(now + MAX_RETRY_AFTER));
}

/// Callers join, are polled in any order or neglected, and give up at random. An upper bound on the
/// rate holds however slow the machine is.
#[test]
fn the_pace_holds_and_the_patient_are_served_whoever_cancels() {
    const RATE: u32 = 100;
    const TURNS: usize = 150;
    let run = |seed| {
        let rate_limiter = RateLimiter::new(Some(RATE));
        let clock = Clock::new().unwrap();
        let mut random = fastrand::Rng::with_seed(seed);
        let mut context = Context::from_waker(Waker::noop());
        let mut callers = Vec::new();
        let mut sent = Vec::new();
        while sent.len() < TURNS {
            callers.push(Box::pin(rate_limiter.wait(clock, Priority::Normal, MAX_RETRY_AFTER)));
            while callers.len() > random.usize(1..60) {
                drop(callers.swap_remove(random.usize(..callers.len())));
            }
            callers.retain_mut(|caller| {
                let polled = random.bool().then(|| caller.as_mut().poll(&mut context));
                let Some(Poll::Ready(turn)) = polled else {
                    return true;
                };
                sent.push(turn.unwrap());
                false
            });
            std::thread::sleep(TICK);
        }
        // Those that are left are never polled again, as on a runtime that has gone idle.
        let mut patient = pin!(rate_limiter.wait(clock, Priority::Normal, MAX_RETRY_AFTER));
        while patient.as_mut().poll(&mut context).is_pending() {
            std::thread::sleep(TICK);
        }
        assert!(busiest_window(&sent) <= RATE as usize, "seed {seed}");
    };
    std::thread::scope(|scope| (0..4).for_each(|seed| drop(scope.spawn(move || run(seed)))));
}

#[test]
fn cancelled_calls_neither_take_turns_nor_fill_the_line() {
    let rate_limiter = RateLimiter::new(None);
    let clock = Clock::new().unwrap();
    rate_limiter.slow_down(Rejection {
        retry_after: Some(MAX_RETRY_AFTER),
        ..rejection(Instant::now(), 0)
    });
    let first_turn = rate_limiter.0.lock().schedule.next_turn();
    for _ in 0..1_000 {
        let call = pin!(rate_limiter.wait(clock, Priority::Normal, MAX_RETRY_AFTER));
        assert!(call.poll(&mut Context::from_waker(Waker::noop())).is_pending());
    }
    let state = rate_limiter.0.lock();
    assert_eq!(state.schedule.next_turn(), first_turn);
    assert!(state.queue.len() < 10);
}
