// Times LEMON's network simplex on the graph that lemon.mjs writes: doubles giving the node and arc counts, each
// node's net supply, then the arcs' tails, heads, costs and capacities (negative for none).
// Prints the optimum, and the median milliseconds of run() alone under the better of its two arc orders.
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <limits>
#include <vector>

using Graph = lemon::StaticDigraph;
using Number = long long;
using Clock = std::chrono::steady_clock;

std::vector<double> readDoubles(std::istream& input, size_t count) {
  std::vector<double> values(count);
  input.read(reinterpret_cast<char*>(values.data()), count * sizeof(double));
  return values;
}

int main(int, char** arguments) {
  std::ifstream input(arguments[1], std::ios::binary);
  const auto counts = readDoubles(input, 2);
  const int nodes = counts[0], arcs = counts[1];
  const auto nets = readDoubles(input, nodes);
  const auto tails = readDoubles(input, arcs), heads = readDoubles(input, arcs);
  const auto costs = readDoubles(input, arcs), capacities = readDoubles(input, arcs);
  if (!input) return 2;

  std::vector<std::pair<int, int>> ends;
  for (int arc = 0; arc < arcs; arc++) ends.emplace_back(tails[arc], heads[arc]);
  Graph graph;
  graph.build(nodes, ends.begin(), ends.end());
  Graph::NodeMap<Number> supplyMap(graph);
  Graph::ArcMap<Number> costMap(graph), upperMap(graph);
  for (int node = 0; node < nodes; node++) supplyMap[graph.node(node)] = nets[node];
  for (int arc = 0; arc < arcs; arc++) {
    costMap[graph.arc(arc)] = costs[arc];
    upperMap[graph.arc(arc)] = capacities[arc] < 0 ? std::numeric_limits<Number>::max() : Number(capacities[arc]);
  }

  Number optimum = 0;
  double fastest = std::numeric_limits<double>::infinity();
  for (bool mixArcs : {false, true}) {
    std::vector<double> times;
    while (times.size() < 3) {
      lemon::NetworkSimplex<Graph, Number, Number> simplex(graph, mixArcs);
      simplex.supplyMap(supplyMap).costMap(costMap).upperMap(upperMap);
      const auto start = Clock::now();
      if (simplex.run() != simplex.OPTIMAL) return 1;
      times.push_back(std::chrono::duration<double, std::milli>(Clock::now() - start).count());
      optimum = simplex.totalCost();
    }
    std::sort(times.begin(), times.end());
    fastest = std::min(fastest, times[1]);
  }
  std::cout << optimum << " " << fastest << "\n";
}
