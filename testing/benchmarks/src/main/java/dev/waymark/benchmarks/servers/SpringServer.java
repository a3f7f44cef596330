package dev.waymark.benchmarks.servers;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Spring MVC as Spring Boot sets it up, on Tomcat. */
@RestController
@EnableAutoConfiguration
public class SpringServer {
  @GetMapping("/products/{id}")
  @CrossOrigin(Product.ORIGIN)
  Product show(
      @PathVariable long id,
      @RequestParam(defaultValue = "") String q,
      @RequestParam(defaultValue = "1") int page,
      @RequestParam(defaultValue = "20") int size) {
    return new Product(id, q, page, size);
  }

  @PostMapping("/orders")
  @CrossOrigin(Product.ORIGIN)
  Order.Receipt order(@RequestBody Order order) {
    if (!order.valid()) {
      throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
    }
    return order.receipt();
  }

  public static void main(String[] args) {
    start(SpringServer.class, args[0]);
  }

  /** Tomcat would otherwise close each connection after 100 requests, unlike the others. */
  public static void start(Class<?> application, String port) {
    SpringApplication.run(
        application,
        "--server.address=127.0.0.1",
        "--server.port=" + port,
        "--server.tomcat.max-keep-alive-requests=-1");
  }
}
