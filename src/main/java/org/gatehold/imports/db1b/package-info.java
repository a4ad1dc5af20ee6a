/**
 * Demand by route, from the coupons of the DB1B ticket survey.
 *
 * <p>Start at {@link Db1bCoupons}.
 */
package org.gatehold.imports.db1b;
