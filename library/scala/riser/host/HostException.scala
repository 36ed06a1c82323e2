package riser.host

/** What a function of the embedding program throws when it fails. */
final class HostException private (message: String, private val token: Any) extends RuntimeException(message)

object HostException:
  /** `token` holds the Rust error. */
  private[riser] def of(message: String, token: Any): Throwable = new HostException(message, token)

  private[riser] def tokenOf(thrown: HostException): Any = thrown.token
