package org.tandem.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;
import org.tandem.placing.Span;
import org.tandem.placing.Target;

@Schema(name = "Target")
record TargetJson(
        String worker,
        List<SpanJson> spans,

        @Schema(description = "Why there are no spans") @Nullable
        String refusal) {

    @Schema(name = "Span")
    record SpanJson(
            double fromMinute,
            double toMinute,

            @Schema(description = "The change in the day's travel")
            double travelMinutes,

            @Schema(description = "The workers who would take the other empty seats")
            List<String> partners) {

        static SpanJson of(Span span) {
            return new SpanJson(
                    Minutes.of(span.from()), Minutes.of(span.to()), Minutes.of(span.travel()), span.partners());
        }
    }

    static TargetJson of(Target target) {
        return new TargetJson(
                target.worker(), target.spans().stream().map(SpanJson::of).toList(), target.refusal());
    }
}
