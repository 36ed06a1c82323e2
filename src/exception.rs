//! Exceptions on their way out of a script as errors, and errors on their way in as exceptions.

use std::fmt;
use std::sync::Arc;

use riser_interp::{Abort, Failure, Local};

use crate::roots::Root;
use crate::{Caller, Error};

const DESCRIBE: &str = "riser.runtime.Reports.describe";
const HOST_EXCEPTION: &str = "riser.host.HostException.of";

/// The error of a host function.
pub(crate) type HostError = Box<dyn std::error::Error + Send + Sync>;
type SharedError = Arc<dyn std::error::Error + Send + Sync>;

/// What a script threw and did not catch. It displays as its stack trace.
#[derive(Clone)]
pub struct Exception(Box<Report>);

#[derive(Clone, Default)]
struct Report {
    class: String,
    message: Option<String>,
    trace: String,
    source: Option<SharedError>,
    /// Kept only for a host function, which may pass it on to the script that is waiting.
    thrown: Option<Root>,
}

impl Exception {
    /// The JVM's name for its class, such as `java.lang.ArithmeticException`.
    pub fn class(&self) -> &str {
        &self.0.class
    }

    /// What `getMessage` gives, unless that is null.
    pub fn message(&self) -> Option<&str> {
        self.0.message.as_deref()
    }

    /// What `printStackTrace` prints.
    pub fn trace(&self) -> &str {
        &self.0.trace
    }
}

impl fmt::Display for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.trace().trim_end())
    }
}

impl fmt::Debug for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Exception {
    /// For a `HostException`, the error that the host function gave.
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_deref().map(|source| source as _)
    }
}

impl Caller<'_> {
    /// Ends the unwinding of a failure.
    #[cold]
    pub(crate) fn error(&mut self, failure: Failure) -> Error {
        match self.cx.catch(failure).and_then(|thrown| self.report(thrown)) {
            Ok(report) => match &*report.class {
                "java.lang.OutOfMemoryError" => Error::OutOfMemory(Exception(report)),
                "java.lang.StackOverflowError" => Error::StackOverflow(Exception(report)),
                _ => Error::Exception(Exception(report)),
            },
            Err(why) => {
                if self.is_nested {
                    self.cx.vm_mut().set_aborting(Some(why.clone()));
                }
                Error::aborted(why)
            }
        }
    }

    /// Describing an exception runs its `toString`, which may throw in turn. Then the class's name has to do.
    fn report(&mut self, thrown: Local) -> Result<Box<Report>, Abort> {
        let class = self.cx.class_name(thrown).unwrap_or_default();
        let mut report = Box::new(Report { trace: class.clone(), class, ..Report::default() });
        if let Err(failure) = self.describe(thrown, &mut report) {
            self.cx.catch(failure)?;
        }
        report.thrown = self.is_nested.then(|| Root::new(self, thrown, "an exception").ok()).flatten();
        Ok(report)
    }

    fn describe(&mut self, thrown: Local, report: &mut Report) -> Result<(), Failure> {
        let Some(describe) = self.lowerer().function(DESCRIBE) else { return Ok(()) };
        let parts = self.cx.call(describe, &[thrown])?;
        let [message, trace, token] = [0, 1, 2].map(|index| self.cx.element(parts, index));
        report.message = self.cx.text(message?).ok().map(|text| text.to_string());
        report.trace = self.cx.text(trace?)?.to_string();
        report.source = self.cx.host_value::<SharedError>(token?).map(|error| error.borrow().clone());
        Ok(())
    }

    /// Starts to throw the error of a host function. An exception that only passed through the function goes on as it was.
    #[cold]
    pub(crate) fn throw(&mut self, error: HostError) -> Failure {
        if self.cx.vm().aborting().is_some() {
            return Failure::Unwinding;
        }
        let passing = error.downcast_ref().and_then(Error::exception).and_then(|exception| exception.0.thrown.as_ref());
        match passing.and_then(|thrown| thrown.local(self).ok()).map_or_else(|| self.host_exception(error), Ok) {
            Ok(exception) => self.cx.rethrow(exception),
            Err(failure) => failure,
        }
    }

    fn host_exception(&mut self, error: HostError) -> Result<Local, Failure> {
        let make = self.lowerer().function(HOST_EXCEPTION).expect("the library has HostException");
        let message = self.cx.new_string(&error.to_string())?;
        let token = self.cx.new_host_value(SharedError::from(error))?;
        self.cx.call(make, &[message, token])
    }
}
