package org.tandem.store;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.h2.api.ErrorCode;

/** Says plainly that another server has the database, just before Flyway would be the first to find out. */
@Singleton
final class DatabaseCheck implements FlywayConfigurationCustomizer {
    private final String folder;

    DatabaseCheck(@ConfigProperty(name = "tandem.data") String folder) {
        this.folder = folder;
    }

    @Override
    public void customize(FluentConfiguration flyway) {
        try {
            flyway.getDataSource().getConnection().close();
        } catch (SQLException e) {
            if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                StartRefusal.exit(
                        "Another Tandem is using the data folder " + folder + ". Stop it, or set TANDEM_DATA.");
            }
            throw new IllegalStateException("Cannot open the database in " + folder, e);
        }
    }
}
