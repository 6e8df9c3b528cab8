package batch

// Disagreeing returns the groups of models that share files, directly or
// through others of the group, and that need different text in one of those.
func Disagreeing(models []*Model) (groups [][]*Model) {
	if len(models) < 2 {
		return nil
	}
	files := make(map[*Model][]int)
	needs := needsByFile(models, identities{})
	for i, list := range needs {
		for _, n := range list {
			files[n.model] = append(files[n.model], i)
		}
	}
	group, seen := make(map[*Model]int), make([]bool, len(needs))
	for i := range needs {
		if seen[i] || agreed(needs[i], nil) {
			continue
		}
		groups = append(groups, nil)
		for queue := []int{i}; len(queue) > 0; queue = queue[1:] {
			if seen[queue[0]] {
				continue
			}
			seen[queue[0]] = true
			for _, n := range needs[queue[0]] {
				if group[n.model] == 0 {
					group[n.model], queue = len(groups), append(queue, files[n.model]...)
				}
			}
		}
	}
	for _, m := range models {
		if k := group[m] - 1; k >= 0 {
			groups[k] = append(groups[k], m)
		}
	}
	return groups
}
