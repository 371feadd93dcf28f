package org.isowatch.ingest.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Point;
import org.isowatch.core.design.BilinearLaw;

/**
 * A building as rigid slabs joined by elastic storeys and hysteretic bearings. The lowest level
 * moves with the ground. Integrated by central differences.
 */
final class LumpedMassModel {
  private static final double STOREY_DAMPING = 0.03;

  /** Viscous damping of a layer, beside its hysteresis, at the design displacement. */
  private static final double BEARING_VISCOSITY = 0.02;

  /** Alone on the moat wall, the slab would have this frequency, rad/s. */
  private static final double MOAT_FREQUENCY = 80;

  /** Columns and bearings stand out to the edge, so they spread wider than the mass does. */
  private static final double SUPPORT_SPREAD = 1.1 / Math.sqrt(3);

  private final Building building;
  private final Imperfections imperfections;
  private final double[] masses;
  private final List<Slab> slabs = new ArrayList<>();
  private final List<StructuralElement> elements = new ArrayList<>();

  /** Of all that is attached to each level; they bound the highest frequency. */
  private final double[] stiffnessSums;

  private final double[] dashpotSums;
  private double groundX;
  private double groundY;

  LumpedMassModel(Building building, Imperfections imperfections) {
    this.building = building;
    this.imperfections = imperfections;
    this.masses = building.relativeMasses();
    this.stiffnessSums = new double[masses.length];
    this.dashpotSums = new double[masses.length];
    for (double mass : masses) {
      slabs.add(new Slab(mass, building.plan().gyrationRadius()));
    }
    double omega = 2 * Math.PI / fixedBasePeriod();
    double rigidity = omega * omega / squaredFrequencyAtUnitRigidity();
    for (int level = 1; level < masses.length; level++) {
      Optional<IsolationLayer> layer = building.layerUnder(level);
      if (layer.isPresent()) {
        addBearings(level, layer.get());
      } else {
        double stiffness = rigidity / heightUnder(level);
        addColumns(level, stiffness, stiffness * 2 * STOREY_DAMPING / omega);
      }
    }
  }

  /** The file's, or else a tenth of a second for every three metres. */
  private double fixedBasePeriod() {
    double height =
        building.levels().get(masses.length - 1).elevation() - building.levels().get(0).elevation();
    return Objects.requireNonNullElse(
        building.superstructure().fixedBasePeriod(), Math.max(0.1, height / 30));
  }

  /** Rayleigh's quotient under a uniform load, with the isolation locked and k = 1/height. */
  private double squaredFrequencyAtUnitRigidity() {
    double sway = 0;
    double work = 0;
    double inertia = 0;
    for (int level = 1; level < masses.length; level++) {
      if (building.layerUnder(level).isEmpty()) {
        sway += massFrom(level) * heightUnder(level);
      }
      work += masses[level] * sway;
      inertia += masses[level] * sway * sway;
    }
    return work / inertia;
  }

  private void addColumns(int level, double stiffness, double dashpot) {
    for (Point point : supportPoints()) {
      elements.add(
          new StructuralElement.Elastic(
              joint(level, offCentre(point)), stiffness / 4, dashpot / 4));
    }
    attach(level, stiffness, dashpot);
  }

  private void addBearings(int level, IsolationLayer layer) {
    if (layer.bearings().isEmpty()) {
      addBearings(level, layer.law(), supportPoints());
    }
    for (BearingGroup group : layer.bearings()) {
      addBearings(
          level,
          group.law().times(group.count()),
          group.positions().isEmpty() ? supportPoints() : group.positions());
    }
    double omega = Math.sqrt(layer.law().effectiveStiffness(layer.designDisplacement()));
    addColumns(level, 0, 2 * BEARING_VISCOSITY * omega * massFrom(level));
    Double clearance = layer.moatClearance();
    if (clearance != null) {
      double stiffness = masses[level] * MOAT_FREQUENCY * MOAT_FREQUENCY;
      for (Point corner : building.plan().corners()) {
        elements.add(new StructuralElement.Moat(joint(level, corner), clearance, stiffness / 4));
      }
      attach(level, 2 * stiffness, 0);
    }
  }

  private void addBearings(int level, BilinearLaw specified, List<Point> points) {
    BilinearLaw actual =
        new BilinearLaw(
                specified.strength() * imperfections.strengthFactor(),
                specified.postYieldStiffness() * imperfections.stiffnessFactor(),
                specified.yieldDisplacement())
            .times(massFrom(level));
    BilinearLaw each = actual.times(1.0 / points.size());
    for (Point point : points) {
      elements.add(new StructuralElement.Hysteretic(joint(level, offCentre(point)), each));
    }
    attach(level, actual.effectiveStiffness(0), 0);
  }

  private StructuralElement.Joint joint(int level, Point point) {
    return new StructuralElement.Joint(slabs.get(level - 1), slabs.get(level), point);
  }

  private void attach(int level, double stiffness, double dashpot) {
    for (int side = level - 1; side <= level; side++) {
      stiffnessSums[side] += stiffness;
      dashpotSums[side] += dashpot;
    }
  }

  private List<Point> supportPoints() {
    return building.plan().corners().stream()
        .map(corner -> new Point(SUPPORT_SPREAD * corner.x(), SUPPORT_SPREAD * corner.y()))
        .toList();
  }

  private Point offCentre(Point point) {
    double share = imperfections.eccentricity();
    return new Point(
        point.x() - share * building.plan().sizeX(), point.y() - share * building.plan().sizeY());
  }

  private double massFrom(int level) {
    return Arrays.stream(masses, level, masses.length).sum();
  }

  private double heightUnder(int level) {
    return building.levels().get(level).elevation() - building.levels().get(level - 1).elevation();
  }

  /** A time step, s, well inside the limit of stability. */
  double safeStep() {
    double step = 0.001;
    for (int level = 1; level < masses.length; level++) {
      double fastestRate =
          Math.sqrt(2 * stiffnessSums[level] / masses[level])
              + 2 * dashpotSums[level] / masses[level];
      step = Math.min(step, 0.5 / fastestRate);
    }
    return step;
  }

  /** Moves on by one step, at the end of which the ground has the given acceleration. */
  void advance(double step, double newGroundX, double newGroundY) {
    double[] ground = {groundX, groundY, 0};
    for (Slab slab : slabs.subList(1, slabs.size())) {
      for (int freedom = 0; freedom < 3; freedom++) {
        slab.velocity[freedom] +=
            step * (slab.force[freedom] / slab.inertia[freedom] - ground[freedom]);
        slab.displacement[freedom] += step * slab.velocity[freedom];
      }
    }
    slabs.forEach(slab -> Arrays.fill(slab.force, 0));
    elements.forEach(StructuralElement::applyForce);
    groundX = newGroundX;
    groundY = newGroundY;
  }

  /** A level's absolute acceleration in x, y and twist. */
  double[] acceleration(int level) {
    if (level == 0) {
      return new double[] {groundX, groundY, 0};
    }
    Slab slab = slabs.get(level);
    return IntStream.range(0, 3)
        .mapToDouble(freedom -> slab.force[freedom] / slab.inertia[freedom])
        .toArray();
  }

  /** A level's displacement from a lower one in x, y and twist. */
  double[] displacement(int level, int lower) {
    double[] upper = slabs.get(level).displacement;
    double[] base = slabs.get(lower).displacement;
    return new double[] {upper[0] - base[0], upper[1] - base[1], upper[2] - base[2]};
  }
}
