package org.isowatch.ingest.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.BearingType;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Point;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.Dashpot;
import org.isowatch.core.design.ForceLaw;

/**
 * A building as rigid slabs joined by storeys and hysteretic bearings. The lowest level moves with
 * the ground. Integrated by central differences.
 */
final class LumpedMassModel {
  /**
   * Viscous damping, as shares of critical.
   *
   * @param storeys in the first mode on a fixed base
   * @param layers beside their hysteresis and dampers, at the design displacement
   */
  record Damping(double storeys, double layers) {
    /** Of a simulated building, which is never quite as specified. */
    static final Damping SIMULATED = new Damping(0.03, 0.02);

    /** 5 % in the superstructure (Г1.1.3), and none in a layer but what is specified. */
    static final Damping DESIGN = new Damping(0.05, 0);
  }

  /** Alone on the moat wall, the slab would have this frequency, rad/s. */
  private static final double MOAT_FREQUENCY = 80;

  /** Columns and bearings stand out to the edge, so they spread wider than the mass does. */
  private static final double SUPPORT_SPREAD = 1.1 / Math.sqrt(3);

  private final Building building;
  private final Imperfections imperfections;
  private final Nonlinearities physics;
  private final Damping damping;
  private final double[] masses;

  /** The lowest level that rocks: the one on the lowest layer, or none. */
  private final int lowestRocking;

  private final Rocking body;
  private final List<Slab> slabs = new ArrayList<>();
  private final List<StructuralElement> elements = new ArrayList<>();

  /** Of all that is attached to each level; they bound the highest frequency. */
  private final double[] stiffnessSums;

  private final double[] dashpotSums;
  private double groundX;
  private double groundY;
  private double groundZ;

  LumpedMassModel(Building building, Imperfections imperfections, Nonlinearities physics) {
    this(building, imperfections, physics, Damping.SIMULATED);
  }

  LumpedMassModel(
      Building building, Imperfections imperfections, Nonlinearities physics, Damping damping) {
    this.damping = damping;
    this.building = building;
    this.imperfections = imperfections;
    this.physics = physics;
    this.masses = building.relativeMasses();
    this.lowestRocking =
        building.isolation().isEmpty()
            ? masses.length
            : building.indexOf(building.isolation().get(0).above());
    this.body =
        new Rocking(
            massFrom(lowestRocking),
            building.plan(),
            building.isolation().isEmpty()
                ? Double.POSITIVE_INFINITY
                : physics.verticalFrequency());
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
        addStorey(level, stiffness, stiffness * 2 * damping.storeys() / omega);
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

  private void addStorey(int level, double stiffness, double dashpot) {
    Nonlinearities.WeakStorey weak = physics.weakStorey();
    if (weak == null || weak.level() != level) {
      addColumns(level, stiffness, dashpot);
      return;
    }
    addColumns(level, weak.hardening() * stiffness, dashpot);
    double yielding = (1 - weak.hardening()) * stiffness;
    double yieldDisplacement = weak.yieldDrift() * heightUnder(level);
    for (Point point : supportPoints()) {
      elements.add(
          new StructuralElement.Yielding(
              joint(level, offCentre(point)),
              yielding * yieldDisplacement / 4,
              new Hysteresis(yieldDisplacement)));
    }
    attach(level, yielding, 0);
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
      addBearings(level, BearingType.HIGH_DAMPING_RUBBER, layer.forceLaw(), 1, supportPoints());
    }
    int count = layer.bearings().stream().mapToInt(BearingGroup::count).sum();
    for (BearingGroup group : layer.bearings()) {
      addBearings(
          level,
          group.type(),
          group.forceLaw().times(group.count()),
          (double) group.count() / count,
          group.positions().isEmpty() ? supportPoints() : group.positions());
    }
    layer.dampers().forEach(group -> addDampers(level, actual(level, group.totalLaw())));
    double omega = Math.sqrt(layer.forceLaw().effectiveStiffness(layer.designDisplacement()));
    addColumns(level, 0, 2 * damping.layers() * omega * massFrom(level));
    Double clearance = layer.moatClearance();
    if (clearance != null) {
      double stiffness = masses[level] * MOAT_FREQUENCY * MOAT_FREQUENCY;
      for (Point corner : building.plan().corners()) {
        elements.add(new StructuralElement.Moat(joint(level, corner), clearance, stiffness / 4));
      }
      attach(level, 2 * stiffness, 0);
    }
  }

  private void addBearings(
      int level, BearingType type, ForceLaw specified, double weightShare, List<Point> points) {
    ForceLaw actual = actual(level, specified);
    ForceLaw each = actual.times(1.0 / points.size());
    for (Point point : points) {
      DoubleSupplier load =
          level == lowestRocking
              ? () -> body.support(point, weightShare / points.size(), !type.slides())
              : () -> 1;
      elements.add(new Bearing(joint(level, offCentre(point)), type, each, physics, load));
    }
    attach(level, actual.effectiveStiffness(0), 0);
  }

  /** In newtons, from a law per unit mass. */
  private ForceLaw actual(int level, ForceLaw specified) {
    return specified
        .modified(imperfections.strengthFactor(), imperfections.stiffnessFactor())
        .times(massFrom(level));
  }

  private void addDampers(int level, ForceLaw law) {
    for (Point point : supportPoints()) {
      StructuralElement.Joint joint = joint(level, offCentre(point));
      ForceLaw each = law.times(1.0 / supportPoints().size());
      elements.add(new StructuralElement.Elastic(joint, each.main().postYieldStiffness(), 0));
      for (BilinearLaw loop : each.loops()) {
        elements.add(
            new StructuralElement.Yielding(
                joint, loop.strength(), new Hysteresis(loop.yieldDisplacement())));
      }
      for (Dashpot dashpot : each.dashpots()) {
        StructuralElement.Viscous damper = new StructuralElement.Viscous(joint, dashpot);
        elements.add(damper);
        attach(level, 0, damper.slopeAtRest());
      }
    }
    attach(level, law.effectiveStiffness(0), 0);
  }

  private StructuralElement.Joint joint(int level, Point point) {
    return new StructuralElement.Joint(
        slabs.get(level - 1), slabs.get(level), point, body, leverBetween(level - 1, level));
  }

  private double leverBetween(int lower, int upper) {
    List<Level> levels = building.levels();
    return lower < lowestRocking
        ? 0
        : levels.get(upper).elevation() - levels.get(lower).elevation();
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
    double step = Math.min(0.001, 0.5 / body.fastestRate());
    for (int level = 1; level < masses.length; level++) {
      double fastestRate =
          Math.sqrt(2 * stiffnessSums[level] / masses[level])
              + 2 * dashpotSums[level] / masses[level];
      step = Math.min(step, 0.5 / fastestRate);
    }
    return step;
  }

  /** Moves on by one step, at the end of which the ground has the given acceleration. */
  void advance(double step, double newGroundX, double newGroundY, double newGroundZ) {
    double[] ground = {groundX, groundY, 0};
    for (Slab slab : slabs.subList(1, slabs.size())) {
      for (int freedom = 0; freedom < 3; freedom++) {
        slab.velocity[freedom] +=
            step * (slab.force[freedom] / slab.inertia[freedom] - ground[freedom]);
        slab.displacement[freedom] += step * slab.velocity[freedom];
      }
    }
    body.move(step, groundZ);
    slabs.forEach(slab -> Arrays.fill(slab.force, 0));
    for (StructuralElement element : elements) {
      element.applyForce(step);
    }
    body.accelerate(newGroundZ);
    groundZ = newGroundZ;
    groundX = newGroundX;
    groundY = newGroundY;
  }

  /** A level's absolute acceleration at a point, along a direction of the plan. */
  double acceleration(int level, Point point, Point direction) {
    if (level == 0) {
      return direction.x() * groundX + direction.y() * groundY;
    }
    Slab slab = slabs.get(level);
    double lever = point.x() * direction.y() - point.y() * direction.x();
    return (direction.x() * slab.force[Slab.X] + direction.y() * slab.force[Slab.Y])
            / slab.inertia[Slab.X]
        + lever * slab.force[Slab.TWIST] / slab.inertia[Slab.TWIST];
  }

  double verticalAcceleration(int level, Point point) {
    return level < lowestRocking ? groundZ : Rocking.vertical(body.acceleration, point);
  }

  /** How far a level leans towards a direction, rad. */
  double lean(int level, Point direction) {
    return level < lowestRocking
        ? 0
        : direction.x() * body.displacement[Slab.X] + direction.y() * body.displacement[Slab.Y];
  }

  double leastLoadShare() {
    return body.leastLoadShare();
  }

  /** A level's displacement from a lower one in x, y and twist, without that of rocking. */
  double[] displacement(int level, int lower) {
    double[] upper = slabs.get(level).displacement;
    double[] base = slabs.get(lower).displacement;
    double lever = leverBetween(lower, level);
    return new double[] {
      upper[Slab.X] - base[Slab.X] - lever * body.displacement[Slab.X],
      upper[Slab.Y] - base[Slab.Y] - lever * body.displacement[Slab.Y],
      upper[Slab.TWIST] - base[Slab.TWIST]
    };
  }
}
