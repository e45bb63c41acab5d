#include <estiva/estiva.hpp>
#include <iostream>
int main(int count, char** words) try {
  const estiva::LoadPlan plan = estiva::Order::read(count > 1 ? words[1] : "order.xlsx").plan();
  plan.write("plan.html");
  std::cout << plan.figures().trucks << " trucks\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
