package statecraft.engine;

import java.util.Optional;
import statecraft.circuit.Circuit;

final class MixtureBackend implements Backend {
  @Override
  public Optional<String> refusal(Circuit circuit) {
    return Optional.of("its kernels are not part of this build");
  }

  @Override
  public Simulator simulator(Circuit circuit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Evaluator evaluator(Circuit circuit, Cost cost) {
    throw new UnsupportedOperationException();
  }
}
