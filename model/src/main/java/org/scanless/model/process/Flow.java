package org.scanless.model.process;

import java.util.ArrayList;
import java.util.List;

/**
 * An instance's statements in the order of the text, each with those that can follow it. The index
 * after the last stands for the end of the process.
 */
public record Flow(List<Node> nodes) {
  /**
   * A statement, without those inside it.
   *
   * @param next what follows, or what follows a condition that holds
   * @param otherwise what follows a condition that does not; for other statements, {@code next}
   */
  public record Node(Step step, int next, int otherwise) {}

  public static Flow of(Processes.Instance instance) {
    List<Node> nodes = new ArrayList<>();
    add(instance.body(), size(instance.body()), nodes);
    return new Flow(List.copyOf(nodes));
  }

  public int end() {
    return nodes.size();
  }

  private static void add(List<Step> steps, int after, List<Node> nodes) {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      int here = nodes.size();
      int next = i == steps.size() - 1 ? after : here + size(List.of(step));
      if (step instanceof Step.If choice) {
        nodes.add(
            new Node(
                step,
                choice.then().isEmpty() ? next : here + 1,
                choice.otherwise().isEmpty() ? next : here + 1 + size(choice.then())));
        add(choice.then(), next, nodes);
        add(choice.otherwise(), next, nodes);
      } else if (step instanceof Step.While loop) {
        nodes.add(new Node(step, here + 1, next));
        add(loop.body(), here, nodes);
      } else {
        nodes.add(new Node(step, next, next));
      }
    }
  }

  private static int size(List<Step> steps) {
    int size = steps.size();
    for (Step step : steps) {
      if (step instanceof Step.If choice) {
        size += size(choice.then()) + size(choice.otherwise());
      } else if (step instanceof Step.While loop) {
        size += size(loop.body());
      }
    }
    return size;
  }
}
