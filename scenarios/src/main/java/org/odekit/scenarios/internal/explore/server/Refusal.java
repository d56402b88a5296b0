package org.odekit.scenarios.internal.explore.server;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;

import org.odekit.scenarios.internal.scenario.ScenarioReader;

/** A request that is not carried out, with its HTTP status. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  static Refusal tooLarge() {
    return new Refusal(
        HTTP_ENTITY_TOO_LARGE,
        "the text is larger than the limit of " + ScenarioReader.LARGEST_FILE_MEGABYTES + " MB");
  }
}
