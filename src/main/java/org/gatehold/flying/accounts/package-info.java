/** Accounts for a flown day by flight, by carrier and by source of gain. Start at {@link org.gatehold.flying.accounts.FlightAccount}. */
package org.gatehold.flying.accounts;
