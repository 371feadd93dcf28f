// What a building's model and its scenario say in English.

export const scenarioEnglish = {
  'scenario.title': 'What a stronger earthquake would do',
  'scenario.idle':
    'What would the design earthquake do today, and how much stronger could the last shaking have been?',
  'scenario.start': 'Run the model',
  'scenario.busy': 'Too many scenarios are waiting. Try again in a minute.',
  'scenario.waiting': 'Waiting: alerts, assessments and earlier scenarios come first.',
  'scenario.running': 'Running the model: {0}',
  'scenario.failed': 'There is no forecast: {0}',
  'scenario.monitored':
    'Monitoring found layer {0} with F0 at {1} and k2 at {2} of the specified, in loops of up to {3}. Beyond that, the law is extrapolated.',
  'scenario.properties.specified': 'Specified',
  'scenario.properties.lower-bound': 'Lower bound',
  'scenario.properties.upper-bound': 'Upper bound',
  'scenario.properties.monitored': 'As monitored',
  'scenario.origin.designer': 'designer’s',
  'scenario.origin.code': 'code’s',
  'scenario.origin.assumed': 'assumed by isowatch',
  'scenario.no-limit': 'none given',
  'scenario.headline.name': '{0} (properties: {1})',
  'scenario.headline.share': '{0} of its limit, {1}',
  'scenario.headline.factor': 'The shaking could be multiplied by',
  'scenario.headline.first': 'before the first limit: {0}',
  'scenario.headline.none': 'and still reach no limit',
  'scenario.over-limit': 'reached in {0} of {1} records',
  'scenario.base-shear': 'Base shear',
  'scenario.reduction': 'Times less than on a fixed base',
  'scenario.column.check': 'Check',
  'scenario.column.where': 'Where',
  'scenario.column.limit': 'Limit',
  'scenario.column.properties': 'Properties',
  'scenario.column.factor': 'Could be scaled by',
  'scenario.column.first': 'First limit',
  'scenario.design': 'The design earthquake',
  'scenario.design.within': 'In the model, no limit is reached.',
  'scenario.design.reached': 'In the model, these limits are reached: {0}.',
  'scenario.design.impact':
    'Where the superstructure strikes the moat wall, accelerations and forces rest on an assumed stiffness of the wall, and are rough.',
  'scenario.design.mean': 'Each figure is the mean over {0} records (7.1.10).',
  'scenario.design.worst':
    'There are fewer than seven records ({0}), so each figure is that of the worst (7.1.10).',
  'scenario.design.key':
    'In brackets is the share of the limit. Design displacements are along a principal direction (3.29, 3.34); the rest are resultants. The drift limit is divided by ν = 0.25 (6.2.5).',
  'scenario.design.fixed':
    'On a fixed base, with elastic storeys, the base shear would be {0}. Clause 5.2.6 expects a ratio of at least 2, once each force is divided by its behaviour factor (5.2.7).',
  'scenario.design.some': 'Single records reach these limits, though the mean does not: {0}.',
  'scenario.suite.fails':
    'These records do not meet 8.6.4, so the figures do not stand for the design earthquake.',
  'scenario.suite.scaled': 'The records are artificial, and scaled for 8.6.4 by {0} to {1}.',
  'scenario.suite.range': 'The range of periods, 0.2·T1 to 2·T1, is {0} to {1} s.',
  'scenario.suite.extended': 'The design spectrum ends at {0} s; beyond that its displacement is held level.',
  'scenario.shaking': 'The last shaking',
  'scenario.shaking.pga': 'The ground’s peak acceleration was {0}.',
  'scenario.shaking.measured': 'Of all that was measured, the nearest to its limit was the {0}.',
  'scenario.shaking.corrected':
    'Where the model falls short of a measured peak, it is raised to match before the shaking is scaled.',
  'scenario.shaking.spent':
    'A factor under 1 means that in the model this shaking has already passed the limit.',
  'scenario.notes': 'What the forecast rests on',
  'scenario.note.no-spectrum':
    'The building file has no design spectrum under ‘site’, so no record can be fitted, scaled or checked.',
  'scenario.note.no-isolation':
    'The building has no isolation. Its storeys are taken as elastic, however far they drift.',
  'scenario.note.no-masses':
    'Some levels have no mass. They are taken to weigh as the others do, and forces are unknown.',
  'scenario.note.no-bounds': 'The building file gives no bounds of the isolation’s properties (7.5).',
  'scenario.note.not-monitored': 'No event at hand shows the isolation’s actual properties.',
  'scenario.note.period-assumed':
    'The fixed-base period is not given, and is assumed to be 0.1 s for every 3 m of height.',
  'scenario.note.no-shaking':
    'Either no shaking of 0.02 g or more is on record, or this server lacks the waveforms of the last one.',
  'scenario.note.model':
    'The model has rigid floors, elastic storeys and 5 % accidental eccentricity. It has no vertical motion, which would unload the bearings further, and does not forecast a residual offset.',

  'model.title': 'The same shaking on a fixed base',
  'model.label': 'A model’s forecast, not a measurement. It changes no verdict.',
  'model.fixed': 'Without isolation, on a fixed base, the base shear would have been about {0}.',
  'model.reduction': 'That is {0} times the measured {1}.',
  'model.no-reduction': 'The actual base shear was not measured reliably, so the two are not compared.',
  'model.no-masses':
    'The base shear on a fixed base is not known, because the building file lacks the masses of some levels.',
  'model.agreement.close':
    'The model reproduced this event well: it is within a factor of 1.25 of each measured peak.',
  'model.agreement.poor':
    'The model reproduced this event poorly: it misses a measured peak by more than a factor of 1.25. Take its figures as rough.',
  'model.agreement.unknown': 'Too little was measured to tell how well the model reproduced this event.',
  'model.one-direction':
    'Only one horizontal direction is monitored, so the model was shaken along that one alone. Motion across it would add to the peaks.',
  'model.peak': 'Peak',
  'model.computed': 'Model',
  'model.measured': 'Measured',
  'model.ratio': 'Model over measured',
  'model.displacement': 'Isolator displacement',
  'model.acceleration': 'Acceleration at {0}',
  'model.base-shear': 'Base shear',
  'model.basis':
    'The model has the specified properties, and was driven by the recorded ground motion from {0} to {1}. Its storeys are elastic, with 5 % damping. {2}',
  'model.period': 'Its period on a fixed base is {0}.',
  'model.period-assumed': 'Its period on a fixed base is not given, and is assumed to be {0}.',
  'model.clause':
    'SN KR 20-03:2025, 5.2.6, expects isolation to halve the design load of a new building. The figure here is an elastic force in this shaking, without a behaviour factor (5.2.7), so it does not test that clause.',
  'model.absent.not-isolated': 'The building has no isolation, so there is nothing to compare.',
  'model.absent.weak-shaking': 'The shaking was under 0.02 g, so the model was not run.',
  'model.absent.ground-not-monitored':
    'The lowest level has no record along one or both horizontal axes, so the model was not run.',
  'model.absent.ground-incomplete':
    'The record of the ground is incomplete or doubtful, so the model was not run.',
  'model.absent.not-computed':
    'The model was not run with this assessment. The command isowatch scenario can run it on the event’s record.',
  'model.fixed-figure': 'Base shear on a fixed base, by the model',
  'model.measured-figure': 'Base shear, as measured',
};
