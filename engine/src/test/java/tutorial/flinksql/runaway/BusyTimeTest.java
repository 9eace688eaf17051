package tutorial.flinksql.runaway;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BusyTimeTest {
    @Test
    void aJobMayWorkFlatOutForTheLimitAndNoLonger() {
        assertThat(BusyTime.NONE.after(60, 1).isOver()).isFalse();
        assertThat(BusyTime.NONE.after(60.1, 1).isOver()).isTrue();
    }

    @Test
    void aSecondOfRestPaysOneBackButCannotBeSavedUp() {
        BusyTime rested = BusyTime.NONE.after(60, 1).after(10, 0);
        assertThat(rested.after(10, 1).isOver()).isFalse();
        assertThat(rested.after(10.1, 1).isOver()).isTrue();
        assertThat(BusyTime.NONE.after(1000, 0).after(60.1, 1).isOver()).isTrue();
    }
}
