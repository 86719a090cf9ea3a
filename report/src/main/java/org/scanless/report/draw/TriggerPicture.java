package org.scanless.report.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Draws blocks and what wakes them, laid out by ELK. */
public final class TriggerPicture {
  private static final int LETTER = 7;
  private static final int MAX_LABEL = 44;

  private TriggerPicture() {}

  /**
   * Takes each block's triggers by its label. Triggers that wake the same blocks share a box. ELK
   * shares registries and EMF metadata across the JVM, so one picture is laid out at a time.
   */
  public static synchronized String of(Map<String, List<String>> triggers) {
    Map<String, List<String>> woken = new LinkedHashMap<>();
    triggers.forEach(
        (block, names) ->
            names.forEach(
                name -> woken.computeIfAbsent(name, unused -> new ArrayList<>()).add(block)));
    Map<List<String>, List<String>> alike = new LinkedHashMap<>();
    woken.forEach(
        (name, blocks) -> alike.computeIfAbsent(blocks, unused -> new ArrayList<>()).add(name));

    // Outside Eclipse, this registers the types of ELK's options.
    LayoutMetaDataService.getInstance();
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, 6.0);
    graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 120.0);
    Map<String, ElkNode> blocks = new HashMap<>();
    triggers.keySet().forEach(label -> blocks.put(label, node(graph, label)));
    alike.forEach(
        (targets, names) -> {
          ElkNode source = node(graph, String.join(", ", names));
          targets.forEach(target -> ElkGraphUtil.createSimpleEdge(source, blocks.get(target)));
        });
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());

    Svg svg = new Svg();
    graph.getContainedEdges().forEach(edge -> svg.path("edge", route(edge)));
    for (ElkNode node : graph.getChildren()) {
      svg.box(
          node.getOutgoingEdges().isEmpty() ? "b" : "v",
          (int) node.getX(),
          (int) node.getY(),
          (int) node.getWidth(),
          (int) node.getHeight());
      svg.text(
          "",
          (int) (node.getX() + node.getWidth() / 2),
          (int) node.getY() + 15,
          node.getIdentifier());
    }
    return svg.print((int) graph.getWidth(), (int) graph.getHeight());
  }

  private static ElkNode node(ElkNode graph, String label) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setIdentifier(Svg.clip(label, MAX_LABEL));
    node.setDimensions(LETTER * node.getIdentifier().length() + 12, 22);
    return node;
  }

  private static String route(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    StringBuilder path =
        new StringBuilder("M" + (int) section.getStartX() + " " + (int) section.getStartY());
    section
        .getBendPoints()
        .forEach(bend -> path.append("L" + (int) bend.getX() + " " + (int) bend.getY()));
    return path + "L" + (int) section.getEndX() + " " + (int) section.getEndY();
  }
}
