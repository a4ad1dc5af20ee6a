/** Finds an airport's program by flying many. Start at {@link org.gatehold.rationing.recommendation.Recommender}. */
@NullMarked
package org.gatehold.rationing.recommendation;

import org.jspecify.annotations.NullMarked;
