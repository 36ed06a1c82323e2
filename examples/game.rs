//! A game loop whose behaviour is a script, which is loaded again whenever it changes.
//!
//! `cargo run --release --example game [SCRIPT]`, and then edit `examples/game.sc`. A script with a mistake, or one
//! that never returns, is reported while the game goes on.

use std::path::PathBuf;
use std::time::Duration;

use riser::{Array, Caller, Engine, Error, Function};

const FRAME: Duration = Duration::from_millis(33);
const WIDTH: usize = 60;

struct Score(i64);

type Update = Function<(Array<f64>, Array<f64>, f64), ()>;

struct Game {
    engine: Engine,
    /// The host's state is in the engine's heap, so that neither side copies it, and it outlasts each script.
    heights: Array<f64>,
    speeds: Array<f64>,
    score: Score,
    update: Option<Update>,
}

impl Game {
    fn new(timeout: Duration) -> Result<Game, Error> {
        let mut engine = Engine::builder().max_heap(32 << 20).timeout(timeout).build()?;
        engine.register_fn("addScore(points)", |caller: &mut Caller, points: i64| {
            caller.lent::<Score>().map(|score| score.0 += points)
        })?;
        let heights = Array::new(&mut engine, &[15.0, 35.0, 55.0])?;
        let speeds = Array::new(&mut engine, &[0.0; 3])?;
        Ok(Game { engine, heights, speeds, score: Score(0), update: None })
    }

    /// After an error, the last script that worked is still in use.
    fn reload(&mut self, text: &str) -> Result<(), Error> {
        self.engine.load("game.sc", text)?;
        self.update = Some(self.engine.function("update")?);
        Ok(())
    }

    /// A script that fails is not called again.
    fn step(&mut self) -> Result<(), Error> {
        let Some(update) = self.update.take() else { return Ok(()) };
        let arguments = (self.heights.clone(), self.speeds.clone(), FRAME.as_secs_f64());
        update.call(&mut self.engine.lend(&mut self.score), arguments)?;
        self.update = Some(update);
        Ok(())
    }

    fn draw(&self) -> Result<String, Error> {
        let mut cells = [' '; WIDTH];
        for &height in self.heights.as_slice(&self.engine)? {
            cells[(height as usize).min(WIDTH - 1)] = 'o';
        }
        Ok(format!("|{}| score {}", String::from_iter(cells), self.score.0))
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let default = || concat!(env!("CARGO_MANIFEST_DIR"), "/examples/game.sc").into();
    let path: PathBuf = std::env::args_os().nth(1).map_or_else(default, PathBuf::from);
    let (mut game, mut loaded) = (Game::new(Duration::from_millis(500))?, String::new());
    std::fs::metadata(&path)?;
    for _ in 0..Duration::from_secs(20).div_duration_f64(FRAME) as u32 {
        // An editor may remove the file for a moment while it saves.
        if let Some(text) = std::fs::read_to_string(&path).ok().filter(|text| *text != loaded) {
            game.reload(&text).unwrap_or_else(|error| eprintln!("\n{error}"));
            loaded = text;
        }
        game.step().unwrap_or_else(|error| eprintln!("\n{error}"));
        eprint!("\r{}", game.draw()?);
        std::thread::sleep(FRAME);
    }
    eprintln!();
    Ok(())
}

#[test]
fn the_state_outlasts_each_script() {
    let (mut game, script) = (Game::new(Duration::from_secs(600)).unwrap(), include_str!("game.sc"));
    game.reload(script).unwrap();
    assert!(game.reload("def update = (").is_err());
    (0..60).for_each(|_| game.step().unwrap());
    assert_eq!(game.score.0, 3);
    game.reload(&script.replace("addScore(1)", "addScore(100)")).unwrap();
    (0..40).for_each(|_| game.step().unwrap());
    assert_eq!(game.score.0, 103);
    assert!(game.draw().unwrap().ends_with("| score 103"));
}
