package org.odekit.scenarios.internal.explore.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.odekit.scenarios.internal.cli.Odekit;
import org.odekit.scenarios.internal.explore.OpenScenario;

class PageServerTest {
  private static final String TEXT =
      "equations: [y' = -k*y]\nconditions: [y(0) = 1]\nparameters: {k: 2}\nspan: {to: 1}\n";

  @TempDir Path folder;
  private Path file;
  private PageServer server;
  private URI address;

  @BeforeEach
  void start() throws IOException {
    file = Files.writeString(folder.resolve("decay.yaml"), "# </script><b>\n" + TEXT);
    server = new PageServer(new OpenScenario(file.toString()), 0);
    address = URI.create(server.address());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** The whole reply; Java's own client would not send another Host. */
  private String send(String method, String path, String headers, String body) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByName(address.getHost()), address.getPort())) {
      String host = headers.contains("Host:") ? "" : "Host: " + address.getAuthority() + "\r\n";
      String request =
          method
              + " "
              + path
              + " HTTP/1.0\r\n"
              + host
              + headers
              + "Content-Length: "
              + body.length()
              + "\r\n\r\n"
              + body;
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private int status(String method, String path, String headers, String body) throws IOException {
    return Integer.parseInt(send(method, path, headers, body).substring(9, 12));
  }

  private String own(String path) {
    return address.getPath() + path;
  }

  @Test
  void onlyThePagesOwnRequestsAreServed() throws IOException {
    assertEquals("127.0.0.1", address.getHost());
    assertEquals(
        200, status("GET", own(""), "Origin: http://" + address.getAuthority() + "\r\n", ""));
    assertEquals(
        200, status("GET", own("page.js"), "Host: localhost:" + address.getPort() + "\r\n", ""));
    assertEquals(403, status("GET", "/", "", ""));
    assertEquals(403, status("GET", "/" + "0".repeat(32) + "/page.js", "", ""));
    assertEquals(
        403, status("GET", own(""), "Host: other.invalid:" + address.getPort() + "\r\n", ""));
    assertEquals(403, status("POST", own("solve"), "Origin: http://other.invalid\r\n", TEXT));
    assertEquals(403, status("POST", own("solve"), "Origin: null\r\n", TEXT));
    assertEquals(404, status("GET", own("../../document/report.css"), "", ""));
    assertEquals(404, status("GET", own("PageServer.class"), "", ""));
    assertEquals(404, status("GET", own("save?version=1"), "", ""));
    assertEquals(405, status("PUT", own("save"), "", ""));
  }

  @Test
  void requestsThatAreTooLargeOrMalformedAreRefused() throws IOException {
    assertEquals(413, status("POST", own("solve"), "", "#".repeat(PageRequest.LARGEST_BODY + 1)));
    assertEquals(414, status("GET", own("charts?zoom=" + "1".repeat(20_000)), "", ""));
    assertEquals(400, status("GET", own("charts?result=first"), "", ""));
    assertEquals(400, status("GET", own("charts?result=1&zoom=2"), "", ""));
    assertEquals(410, status("GET", own("charts?result=1"), "", ""));
  }

  @Test
  void theFilesTextCannotLeaveItsPlaceInThePage() throws IOException {
    String page = send("GET", own(""), "", "");
    assertTrue(page.contains("# \\u003c/script>\\u003cb>"), page);
    assertTrue(page.contains("script-src 'self';"), page);
  }

  @Test
  void aSaveOfAnEarlierVersionIsRefused() throws IOException {
    String version = new OpenScenario(file.toString()).saved().version();
    assertEquals(200, status("POST", own("save?version=" + version), "", TEXT));
    assertEquals(409, status("POST", own("save?version=" + version), "", "title: late\n"));
    assertEquals(TEXT, Files.readString(file));
  }

  @Test
  void theCommandSaysWhyItCannotStart() {
    Odekit taken =
        Odekit.run("explore", "mortgage", "--no-browser", "--port", "" + address.getPort());
    assertEquals(2, taken.status());
    assertTrue(taken.err().contains("cannot listen at " + address.getAuthority()), taken.err());
    assertTrue(Odekit.run("explore", "mortgag").err().contains("Did you mean 'mortgage'?"));
    assertEquals(2, Odekit.run("explore", "mortgage", "--port", "70000").status());
  }
}
